import org.jspecify.annotations.NullMarked;

/** The conformance suite that every solver plugin runs, and the reference that it rests on. */
@NullMarked
module org.hardsat.solver.testkit {
  requires transitive org.hardsat.solver.spi;
  requires static org.junit.jupiter.api;

  exports org.hardsat.solver.testkit;
  exports org.hardsat.solver.testkit.calls to
      org.hardsat.workbench;
}
