import org.jspecify.annotations.NullMarked;

/**
 * Solvers as processes: how one is named, started under limits, measured, understood and ended.
 * None of it is promised to plugins.
 */
@NullMarked
module org.hardsat.solver.program {
  requires transitive org.hardsat.solver.spi;
  requires org.hardsat.cnf.io;

  exports org.hardsat.solver.program to
      org.hardsat.analysis.effort,
      org.hardsat.cli,
      org.hardsat.engine,
      org.hardsat.solver.process,
      org.hardsat.workbench;
}
