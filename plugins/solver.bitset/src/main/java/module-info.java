import org.jspecify.annotations.NullMarked;

/** The native bit-set kernel. */
@NullMarked
module org.hardsat.solver.bitset {
  requires org.hardsat.cnf.index;
  requires org.hardsat.solver.bitset.java;
  requires org.hardsat.solver.jna;

  provides org.hardsat.solver.Solver with
      org.hardsat.solver.bitset.BitsetSolver;
}
