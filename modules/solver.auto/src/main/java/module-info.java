import org.jspecify.annotations.NullMarked;

/** The default solver, which chooses among those installed. */
@NullMarked
module org.hardsat.solver.auto {
  requires jakarta.inject;
  requires org.hardsat.solver.spi;
  requires org.hardsat.cnf.index;

  opens org.hardsat.solver.auto to
      com.google.guice;

  provides org.hardsat.solver.Solver with
      org.hardsat.solver.auto.AutoSolver;
}
