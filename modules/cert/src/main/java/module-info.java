import org.jspecify.annotations.NullMarked;

/** Checks datasets and their certificates, with no solver. */
@NullMarked
module org.hardsat.cert {
  requires static org.jspecify;
  requires transitive org.hardsat.cnf.api;
  requires com.fasterxml.jackson.core;
  requires org.hardsat.cnf.io;

  exports org.hardsat.cert;
  exports org.hardsat.cert.evidence to
      org.hardsat.engine,
      org.hardsat.export,
      org.hardsat.solver.proof;
}
