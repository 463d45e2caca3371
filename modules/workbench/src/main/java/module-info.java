import org.jspecify.annotations.NullMarked;

/** Tools for those who write solvers: compare, fuzz, shrink and calibrate. */
@NullMarked
module org.hardsat.workbench {
  requires transitive org.hardsat.engine;
  requires transitive org.hardsat.solver.program;
  requires org.hardsat.report;
  requires org.hardsat.solver.proof;
  requires org.hardsat.solver.testkit;
  requires org.hardsat.store;
  requires hipparchus.core;
  requires hipparchus.stat;

  exports org.hardsat.workbench to
      org.hardsat.cli;
  exports org.hardsat.workbench.calibrate to
      org.hardsat.cli;
  exports org.hardsat.workbench.compare to
      org.hardsat.cli;
  exports org.hardsat.workbench.fuzz to
      org.hardsat.cli;
}
