import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module org.hardsat.cli {
  requires org.hardsat.engine;
  requires org.hardsat.store;
  requires org.hardsat.study;
  requires org.hardsat.export;
  requires org.hardsat.workbench;
  requires org.hardsat.runtime;
  requires org.hardsat.solver.program;
  requires org.hardsat.solver.testkit;
  requires info.picocli;
  requires me.tongfei.progressbar;
}
