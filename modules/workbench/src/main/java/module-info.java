import org.jspecify.annotations.NullMarked;

/** Tools for those who write solvers: compare, fuzz, shrink and calibrate. */
@NullMarked
module org.hardsat.workbench {
  requires transitive org.hardsat.engine;
  requires transitive org.hardsat.solver.program;
  requires org.hardsat.solver.proof;
  requires org.hardsat.solver.testkit;
  requires org.hardsat.store;

  exports org.hardsat.workbench to
      org.hardsat.cli;
  exports org.hardsat.workbench.fuzz to
      org.hardsat.cli;
}
