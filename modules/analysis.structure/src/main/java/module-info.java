import org.hardsat.analysis.Measure;
import org.hardsat.analysis.structure.Hash;
import org.hardsat.analysis.structure.Structure;
import org.jspecify.annotations.NullMarked;

/** Hashes, and statistics of a formula's graph. */
@NullMarked
module org.hardsat.analysis.structure {
  requires static org.jspecify;
  requires org.hardsat.analysis.spi;
  requires org.hardsat.cnf.index;
  requires org.hardsat.cnf.io;

  provides Measure with
      Hash,
      Structure;
}
