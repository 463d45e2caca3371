package org.hardsat.gen.harden;

import org.hardsat.cnf.Formula;

/** The changes that a search tries. It begins with the first. */
enum Move {
  /** Deletes clauses that the backbone, or unsatisfiability, does not need. */
  PRUNE(0.8, 1, 1),
  /** Adds clauses that point away from the anchor, and deletes those that they make redundant. */
  DECEIVE(0.08, 1, 4),
  /** Exchanges clauses for ones of rare literals that seldom meet. */
  BALANCE(0.5, 2, 4),
  /** Exchanges clauses for random ones. */
  REWIRE(0.05, 0.25, 0.1),
  /** Adds random clauses. */
  ADD(0.05, 0.25, 0.05),
  /** Deletes random clauses, which is safe only for a satisfiable formula. */
  DROP(0.02, 0.25, 0.05);

  private final double firstShare;
  private final double mostShare;
  private final double promise;

  Move(double firstShare, double mostShare, double promise) {
    this.firstShare = firstShare;
    this.mostShare = mostShare;
    this.promise = promise;
  }

  /** Returns its size at first, as a share of the clauses. */
  double firstShare() {
    return firstShare;
  }

  /** Returns its greatest size, as a share of the clauses. */
  double mostShare() {
    return mostShare;
  }

  /** Returns the gain, as a logarithm, that it is credited with until it has been tried. */
  double promise() {
    return promise;
  }

  boolean suits(SearchSpace space) {
    return space.anchor().isPresent() || (this != DECEIVE && this != DROP);
  }

  /** Makes the move on that many clauses. It keeps the formula satisfiable, or unsatisfiable. */
  Formula apply(Formula formula, int size, FormulaEditor editor) {
    return switch (this) {
      case PRUNE -> editor.prune(formula, size);
      case DECEIVE ->
          editor.dropHelpful(editor.add(formula, size, ClauseMaker.Preference.DECEPTIVE), 3 * size);
      case BALANCE -> editor.exchange(formula, size, ClauseMaker.Preference.BALANCED);
      case REWIRE -> editor.exchange(formula, size, ClauseMaker.Preference.RANDOM);
      case ADD -> editor.add(formula, size, ClauseMaker.Preference.RANDOM);
      case DROP -> editor.drop(formula, size);
    };
  }
}
