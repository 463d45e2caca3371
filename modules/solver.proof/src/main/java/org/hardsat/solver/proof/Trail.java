package org.hardsat.solver.proof;

import java.util.function.IntConsumer;

/**
 * The partial assignment of a CDCL search, in the order it was made.
 *
 * <p>The search speaks in {@linkplain org.hardsat.cnf.index.Literals#code codes}.
 */
final class Trail {
  /** The reason of a decision or of a unit clause. */
  static final int NO_REASON = -1;

  /** By code: 1 true, -1 false, 0 open. */
  final byte[] values;

  /** By variable: the decision level at which it was assigned. */
  final int[] levels;

  /** By variable: the clause that forced it, which has the forced literal first. */
  final int[] reasons;

  /** The true codes, oldest first. */
  final int[] codes;

  int size;

  /** How many of the codes have had their watches visited. */
  int propagated;

  int level;

  /** By level: the size of the trail when the next level began. */
  private final int[] levelEnds;

  Trail(int vars) {
    values = new byte[2 * vars + 2];
    levels = new int[vars + 1];
    reasons = new int[vars + 1];
    codes = new int[vars];
    levelEnds = new int[vars + 1];
  }

  void decide(int code) {
    levelEnds[level++] = size;
    assign(code, NO_REASON);
  }

  void assign(int code, int reason) {
    values[code] = 1;
    values[code ^ 1] = -1;
    levels[code >>> 1] = level;
    reasons[code >>> 1] = reason;
    codes[size++] = code;
  }

  /** Takes back all levels above the target, and hands over each of their codes. */
  void backtrack(int target, IntConsumer released) {
    if (level <= target) {
      return;
    }
    while (size > levelEnds[target]) {
      int code = codes[--size];
      values[code] = 0;
      values[code ^ 1] = 0;
      released.accept(code);
    }
    propagated = size;
    level = target;
  }
}
