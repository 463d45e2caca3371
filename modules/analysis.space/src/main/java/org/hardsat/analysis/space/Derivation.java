package org.hardsat.analysis.space;

/** A tree-like resolution derivation. Only leaves hold clauses; the others follow from them. */
sealed interface Derivation {
  /** The {@link Leaf#clause} of a clause that blocks a satisfying assignment. */
  int BLOCKING = -1;

  /** Returns its Strahler number, in which a leaf counts 0. */
  int strahler();

  /** Returns its number of resolution steps. */
  long steps();

  /** A clause of the formula, or one that blocks a satisfying assignment. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array is only read.
  record Leaf(int clause, int[] literals) implements Derivation {

    @Override
    public int strahler() {
      return 0;
    }

    @Override
    public long steps() {
      return 0;
    }
  }

  /** The resolvent of two derivations on a variable. */
  record Step(Derivation left, Derivation right, int pivot, int strahler, long steps)
      implements Derivation {}

  /** A derivation that was made, and of which only the figures are kept. */
  record Summary(int strahler, long steps) implements Derivation {}
}
