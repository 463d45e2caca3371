import org.hardsat.analysis.Measure;
import org.hardsat.analysis.count.Count;
import org.hardsat.analysis.count.Marginals;
import org.jspecify.annotations.NullMarked;

/** Exact model counting, also projected and weighted, and exact marginals. */
@NullMarked
module org.hardsat.analysis.count {
  requires static org.jspecify;
  requires org.hardsat.analysis.spi;
  requires org.hardsat.cnf.index;

  provides Measure with
      Count,
      Marginals;
}
