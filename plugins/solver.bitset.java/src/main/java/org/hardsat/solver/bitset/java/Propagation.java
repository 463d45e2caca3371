package org.hardsat.solver.bitset.java;

import static org.hardsat.solver.bitset.java.ClauseLayout.LIVE;

/**
 * Unit propagation in every lane at once. A literal becomes true wherever the others of its clause
 * are false, even if it is false itself: a conflict shows as a variable with both values.
 *
 * <p>It mirrors {@code propagate.c}, for machines that have no native library.
 */
final class Propagation {
  /** A chain can take a pass for each variable, and a slice ends only between steps. */
  private static final int MAX_PASSES = 32;

  private final ClauseLayout layout;
  private final Constraint constraint;
  private final long[] seen;

  Propagation(ClauseLayout layout, Constraint constraint) {
    this.layout = layout;
    this.constraint = constraint;
    seen = new long[layout.vars + 1];
  }

  /**
   * Returns the passes made. It stops once most lanes are at rest, as a pass costs the same for one
   * lane as for all; the others sit out the branching and go on in the next step.
   */
  int run() {
    long[] block = layout.block;
    takeStock(block);
    for (int passes = 1; ; passes++) {
      constraint.propagate();
      general(block, layout.general);
      ternary(block, layout.ternary);
      int moving = Long.bitCount(takeStock(block));
      if (3 * moving <= Long.bitCount(block[LIVE]) || passes == MAX_PASSES) {
        return passes;
      }
    }
  }

  private static void ternary(long[] block, int[] clauses) {
    for (int at = 0; at < clauses.length; at += 3) {
      int x = clauses[at];
      int y = clauses[at + 1];
      int z = clauses[at + 2];
      long a = block[x];
      long b = block[y];
      long c = block[z];
      block[x ^ 1] |= b & c;
      block[y ^ 1] |= a & c;
      block[z ^ 1] |= a & b;
    }
  }

  private static void general(long[] block, int[] clauses) {
    for (int at = 0; at < clauses.length; ) {
      int end = at + 2 + clauses[at];
      long noneLeft = block[clauses[at + 1]];
      long oneLeft = noneLeft;
      for (int i = at + 2; i < end; i++) {
        oneLeft = noneLeft | (oneLeft & block[clauses[i]]);
        noneLeft &= block[clauses[i]];
      }
      for (int i = at + 2; i < end; i++) {
        block[clauses[i] ^ 1] |= noneLeft | (oneLeft & ~block[clauses[i]]);
      }
      at = end;
    }
  }

  /** Frees the lanes with a conflict, and returns those that got a value since the last call. */
  private long takeStock(long[] block) {
    long conflict = 0;
    long changed = 0;
    for (int v = 1; v < seen.length; v++) {
      long assigned = block[2 * v] | block[2 * v + 1];
      conflict |= block[2 * v] & block[2 * v + 1];
      changed |= assigned ^ seen[v];
      seen[v] = assigned;
    }
    block[LIVE] &= ~conflict;
    return changed & block[LIVE];
  }
}
