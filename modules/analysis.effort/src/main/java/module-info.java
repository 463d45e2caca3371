import org.jspecify.annotations.NullMarked;

/** What a named solver spends on a formula. */
@NullMarked
module org.hardsat.analysis.effort {
  requires org.hardsat.analysis.spi;
  requires org.hardsat.solver.program;
  requires jakarta.inject;
  requires java.management;

  opens org.hardsat.analysis.effort to
      com.google.guice;

  provides org.hardsat.analysis.Measure with
      org.hardsat.analysis.effort.EffortMeasure;
}
