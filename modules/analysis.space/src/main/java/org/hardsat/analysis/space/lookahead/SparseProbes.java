package org.hardsat.analysis.space.lookahead;

import java.util.Arrays;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;

/** Finds failed literals one probe at a time, touching only the clauses that the probe reaches. */
final class SparseProbes implements FailedLiterals {
  private final Propagator trail;
  private final ResidualFormula open;

  /** The literals that a probe of this round made true with no conflict: they cannot fail. */
  private final boolean[] cleared;

  SparseProbes(Propagator trail, ResidualFormula open) {
    this.trail = trail;
    this.open = open;
    cleared = new boolean[trail.values.length];
  }

  @Override
  public boolean close() {
    for (int before = -1; before < trail.size(); ) {
      before = trail.size();
      open.update();
      Arrays.fill(cleared, false);
      // A literal propagates nothing unless its negation is in a binary clause.
      for (int i = 0; i < open.binaryEnd; i++) {
        int literal = open.binary[i] ^ 1;
        if (!cleared[literal]
            && trail.isFree(literal)
            && fails(literal)
            && !trail.assign(literal ^ 1, Propagator.NEGATION_FAILED)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean fails(int literal) {
    int mark = trail.size();
    boolean consistent = trail.assign(literal, Propagator.DECIDED);
    for (int i = mark; consistent && i < trail.size(); i++) {
      cleared[trail.literal(i)] = true;
    }
    trail.undo(mark);
    return !consistent;
  }
}
