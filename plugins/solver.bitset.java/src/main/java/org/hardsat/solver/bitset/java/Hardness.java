package org.hardsat.solver.bitset.java;

import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.TreeSize;

/** Expects of a session's next query what the recent ones took, in nodes of the kernel alone. */
final class Hardness {
  /** The kernel's usual try at a query, some milliseconds, before a long search takes over. */
  private static final long FULL_TRY = 1 << 16;

  /** Its try at a hard one, which still ends those that propagation nearly settles. */
  private static final long SHORT_TRY = 64;

  /** From this many nodes on, the native look-ahead is the faster. */
  private static final long LOOK_AHEAD_NODES = 1 << 11;

  private final long threshold;
  private long usual;

  Hardness(Formula formula, boolean looksAhead) {
    threshold = looksAhead ? LOOK_AHEAD_NODES : FULL_TRY / 2;
    // Random formulas reach it at about 220 variables of width 3, or at 60 of width 5.
    usual = TreeSize.grade(formula) > (looksAhead ? 132 : 155) ? threshold + 1 : 0;
  }

  /** Hears of that many queries, which took that many nodes each. */
  void note(long nodes, int queries) {
    usual += (Math.min(nodes, 4 * FULL_TRY) - usual) * Math.min(queries, 4) / 8;
  }

  /** Hears of a try that was cut short, so that the same one is not made again and again. */
  void noteMoreThan(long nodes) {
    usual = Math.max(usual, nodes);
  }

  boolean isHigh() {
    return usual > threshold;
  }

  /** Returns the nodes for each query that the kernel alone should get. */
  long kernelTry() {
    return isHigh() ? SHORT_TRY : FULL_TRY;
  }
}
