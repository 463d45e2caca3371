package org.hardsat.cnf.io;

/**
 * Tells a CNF with no header from MaxSAT in the form of 2022, which has none either. Where that has
 * only soft clauses, each is a positive weight and then literals, and so reads as a clause too.
 */
final class MaxSatShape {
  private boolean allStartPositive = true;
  private boolean firstRecurs;
  private int clauses;
  private int leastFirst = Integer.MAX_VALUE;
  private int greatestFirst;
  private int highestOther;

  void add(int[] numbers, int count) {
    allStartPositive &= count > 0 && numbers[0] > 0;
    if (!allStartPositive) {
      return;
    }
    clauses++;
    leastFirst = Math.min(leastFirst, numbers[0]);
    greatestFirst = Math.max(greatestFirst, numbers[0]);
    for (int i = 1; i < count; i++) {
      firstRecurs |= Math.abs(numbers[i]) == numbers[0];
      highestOther = Math.max(highestOther, Math.abs(numbers[i]));
    }
  }

  /** Returns whether every clause so far starts with a number that could be a weight. */
  boolean isPossible() {
    return allStartPositive;
  }

  /**
   * Returns whether two more signs agree. A first number recurs in its clause, as a literal has no
   * reason to. And the first numbers are all the same, or one is above every other variable.
   */
  boolean isEvident() {
    boolean alike = clauses > 1 && leastFirst == greatestFirst;
    return allStartPositive && firstRecurs && (alike || greatestFirst > highestOther);
  }
}
