import org.jspecify.annotations.NullMarked;

/** The contract of measures, which turn a formula into named values. */
@NullMarked
module org.hardsat.analysis.spi {
  requires transitive org.hardsat.solver.spi;
  requires org.hardsat.cnf.index;

  exports org.hardsat.analysis;
  exports org.hardsat.analysis.internal to
      org.hardsat.analysis.backbone,
      org.hardsat.analysis.count,
      org.hardsat.analysis.effort,
      org.hardsat.analysis.redundancy,
      org.hardsat.analysis.search,
      org.hardsat.analysis.space,
      org.hardsat.analysis.structure,
      org.hardsat.engine,
      org.hardsat.study;
}
