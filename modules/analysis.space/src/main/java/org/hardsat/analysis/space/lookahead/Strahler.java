package org.hardsat.analysis.space.lookahead;

/** The Strahler number of a binary tree: the height of the highest complete tree that it holds. */
public final class Strahler {
  private Strahler() {}

  /** Returns the Strahler number of a node from those of its two children. */
  public static int of(int left, int right) {
    return left == right ? left + 1 : Math.max(left, right);
  }
}
