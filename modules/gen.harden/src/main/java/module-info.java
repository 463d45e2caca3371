import org.jspecify.annotations.NullMarked;

/** The search for formulas that are hard by any measure. */
@NullMarked
module org.hardsat.gen.harden {
  requires org.hardsat.analysis.backbone;
  requires org.hardsat.analysis.redundancy;
  requires org.hardsat.cnf.index;
  requires org.hardsat.gen.spi;
  requires jakarta.inject;

  opens org.hardsat.gen.harden to
      com.google.guice;

  provides org.hardsat.gen.Transform with
      org.hardsat.gen.harden.Harden;
}
