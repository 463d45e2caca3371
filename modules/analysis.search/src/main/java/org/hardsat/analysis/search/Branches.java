package org.hardsat.analysis.search;

import org.hardsat.cnf.index.CountingPropagator;

/**
 * The open branches of a depth-first search, each a literal that is tried and then its negation.
 */
final class Branches {
  private final CountingPropagator assignment;

  /**
   * For each branch whose negation is yet to be tried, the position of its literal on the trail.
   */
  private final int[] marks;

  private int depth;

  Branches(CountingPropagator assignment) {
    this.assignment = assignment;
    marks = new int[assignment.formula.vars];
  }

  /** Moves to the first child that has no conflict, or else as {@link #backtrack}. */
  boolean descend(int code) {
    marks[depth++] = assignment.size();
    return assignment.assign(code) || backtrack();
  }

  /** Moves to the next node outside this subtree that has no conflict. Returns false at the end. */
  boolean backtrack() {
    while (depth > 0) {
      int mark = marks[--depth];
      int code = assignment.literal(mark);
      assignment.undo(mark);
      if (assignment.assign(code ^ 1)) {
        return true;
      }
    }
    return false;
  }
}
