import org.jspecify.annotations.NullMarked;

/** Any competition-style program as a solver. */
@NullMarked
module org.hardsat.solver.process {
  requires org.hardsat.solver.spi;
  requires org.hardsat.solver.program;

  provides org.hardsat.solver.Solver with
      org.hardsat.solver.process.ProcessSolver;
}
