package org.hardsat.analysis.space.lookahead;

import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;

/** The failed literal rule: if unit propagation refutes a literal, its negation is true. */
public interface FailedLiterals {
  /** The longest formula on which a pass over all clauses beats following occurrence lists. */
  int SLICED_LENGTH = 6_000;

  /**
   * Applies the rule until no literal fails, with the reason {@link Propagator#NEGATION_FAILED}.
   *
   * @return false if that led to a conflict
   */
  boolean close();

  /** Returns the faster way for the trail's formula. All ways reach the same assignment. */
  static FailedLiterals of(Propagator trail, ResidualFormula open) {
    return trail.formula.length <= SLICED_LENGTH && trail.formula.vars <= 512
        ? new SlicedProbes(trail, open)
        : new SparseProbes(trail, open);
  }
}
