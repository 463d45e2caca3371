import org.jspecify.annotations.NullMarked;

/** The bit-set kernel in pure Java, and the session that it shares with the native one. */
@NullMarked
module org.hardsat.solver.bitset.java {
  requires transitive org.hardsat.solver.spi;
  requires org.hardsat.cnf.index;

  exports org.hardsat.solver.bitset.java to
      org.hardsat.solver.bitset;

  provides org.hardsat.solver.Solver with
      org.hardsat.solver.bitset.java.JavaBitsetSolver;
}
