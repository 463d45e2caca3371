import org.jspecify.annotations.NullMarked;

/** Proofs and certificates for any solver. */
@NullMarked
module org.hardsat.solver.proof {
  requires static org.jspecify;
  requires transitive org.hardsat.solver.spi;
  requires org.hardsat.cert;
  requires org.hardsat.cnf.index;
  requires org.hardsat.gen.spi;

  exports org.hardsat.solver.proof to
      org.hardsat.engine,
      org.hardsat.export,
      org.hardsat.workbench;
}
