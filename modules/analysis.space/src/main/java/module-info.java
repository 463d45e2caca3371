import org.hardsat.analysis.Measure;
import org.hardsat.analysis.space.Space;
import org.hardsat.analysis.space.backdoor.Backdoor;
import org.hardsat.analysis.space.graph.Cutset;
import org.hardsat.analysis.space.graph.Treewidth;
import org.hardsat.analysis.space.lookahead.Lookahead;
import org.jspecify.annotations.NullMarked;

/** Resolution space, and what it is compared with: look-ahead, backdoors, cutsets, treewidth. */
@NullMarked
module org.hardsat.analysis.space {
  requires static org.jspecify;
  requires org.hardsat.analysis.spi;
  requires org.hardsat.cnf.index;
  requires org.hardsat.cnf.io;

  provides Measure with
      Space,
      Lookahead,
      Backdoor,
      Cutset,
      Treewidth;
}
