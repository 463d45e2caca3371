import org.jspecify.annotations.NullMarked;

/** The solver contract: load a formula once, then ask under assumptions and a clause mask. */
@NullMarked
module org.hardsat.solver.spi {
  requires transitive org.hardsat.cnf.api;

  exports org.hardsat.solver;
  exports org.hardsat.solver.internal to
      org.hardsat.analysis.backbone,
      org.hardsat.analysis.count,
      org.hardsat.analysis.redundancy,
      org.hardsat.analysis.search,
      org.hardsat.analysis.space,
      org.hardsat.analysis.spi,
      org.hardsat.analysis.structure,
      org.hardsat.export,
      org.hardsat.gen.harden,
      org.hardsat.gen.minimal,
      org.hardsat.gen.random,
      org.hardsat.solver.proof;
}
