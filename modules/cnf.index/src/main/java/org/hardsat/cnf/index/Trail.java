package org.hardsat.cnf.index;

import java.util.function.IntConsumer;

/**
 * The partial assignment of a CDCL search, in the order it was made.
 *
 * <p>The search speaks in {@linkplain Literals#code codes}.
 */
public final class Trail {
  /** The reason of a decision or of a unit clause. */
  public static final int NO_REASON = -1;

  /** By code: 1 true, -1 false, 0 open. */
  public final byte[] values;

  /** By variable: the decision level at which it was assigned. */
  public final int[] levels;

  /** By variable: the clause that forced it. */
  public final int[] reasons;

  /** The true codes, oldest first. */
  public final int[] codes;

  public int size;

  /** How many of the codes have had their watches visited. */
  public int propagated;

  public int level;

  /** By level: the size of the trail when the next level began. */
  private final int[] levelEnds;

  public Trail(int vars) {
    values = new byte[2 * vars + 2];
    levels = new int[vars + 1];
    reasons = new int[vars + 1];
    codes = new int[vars];
    levelEnds = new int[vars + 1];
  }

  /** Starts a level, which may stay empty if it is the first. */
  public void openLevel() {
    levelEnds[level++] = size;
  }

  public void decide(int code) {
    openLevel();
    assign(code, NO_REASON);
  }

  public void assign(int code, int reason) {
    values[code] = 1;
    values[code ^ 1] = -1;
    levels[code >>> 1] = level;
    reasons[code >>> 1] = reason;
    codes[size++] = code;
  }

  /** Takes back the codes of level 0, which is the only level there is. */
  public void clear() {
    for (; size > 0; size--) {
      values[codes[size - 1]] = 0;
      values[codes[size - 1] ^ 1] = 0;
    }
    propagated = 0;
  }

  /** Takes back all levels above the target, and hands over each of their codes. */
  public void backtrack(int target, IntConsumer released) {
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
