package org.hardsat.analysis.space.graph;

import java.util.HashSet;
import java.util.Set;
import org.hardsat.cnf.index.Pacer;

/**
 * Decides whether a graph of at most 64 vertices has an elimination order of a given width.
 *
 * <p>A depth-first search with the prunings of QuickBB (Gogate and Dechter, UAI 2004). The graph
 * that is left depends only on the set of vertices eliminated, so sets that failed are remembered.
 */
final class SmallTreewidth {
  static final int MOST_VERTICES = Long.SIZE;

  private static final int MOST_REMEMBERED = 1 << 20;

  private final int width;
  private final Pacer pacer;
  private final Set<Long> failed = new HashSet<>();

  private SmallTreewidth(int width, Pacer pacer) {
    this.width = width;
    this.pacer = pacer;
  }

  static boolean isAtMost(int[][] graph, int width, Pacer pacer) {
    long[] rows = new long[graph.length];
    for (int v = 0; v < graph.length; v++) {
      for (int other : graph[v]) {
        rows[v] |= 1L << other;
      }
    }
    return new SmallTreewidth(width, pacer).fits(rows, -1L >>> (Long.SIZE - rows.length), 0);
  }

  /** Some best order ends with any given clique, so its vertices need not be tried now. */
  private boolean fits(long[] rows, long left, long clique) {
    if (Long.bitCount(left) <= width + 1) {
      return true;
    }
    pacer.spend(32L * Long.bitCount(left));
    long narrow = 0;
    for (long rest = left; rest != 0; rest &= rest - 1) {
      int v = Long.numberOfTrailingZeros(rest);
      if (Long.bitCount(rows[v]) <= width) {
        if (isAlmostSimplicial(rows, v)) {
          return fitsAfter(rows, left, v);
        }
        narrow |= 1L << v;
      }
    }
    if ((narrow & ~clique) == 0 || hasDenseMinor(rows.clone(), left)) {
      return false;
    }
    for (long rest = narrow & ~clique; rest != 0; rest &= rest - 1) {
      if (fitsAfter(rows, left, Long.numberOfTrailingZeros(rest))) {
        return true;
      }
    }
    return false;
  }

  private boolean fitsAfter(long[] rows, long left, int vertex) {
    long remaining = left & ~(1L << vertex);
    pacer.spend(32);
    if (failed.contains(remaining)) {
      return false;
    }
    long[] next = rows.clone();
    for (long rest = rows[vertex]; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      next[other] = (rows[other] | rows[vertex]) & remaining & ~(1L << other);
    }
    boolean fits = fits(next, remaining, rows[vertex]);
    if (!fits && failed.size() < MOST_REMEMBERED) {
      failed.add(remaining);
    }
    return fits;
  }

  private static boolean isAlmostSimplicial(long[] rows, int vertex) {
    int total = 0;
    int most = 0;
    for (long rest = rows[vertex]; rest != 0; rest &= rest - 1) {
      int missing = Long.bitCount(rows[vertex] & ~rows[Long.numberOfTrailingZeros(rest)]) - 1;
      total += missing;
      most = Math.max(most, missing);
    }
    return total == 2 * most;
  }

  private boolean hasDenseMinor(long[] rows, long vertices) {
    for (long left = vertices; Long.bitCount(left) > width + 1; ) {
      pacer.spend(4L * Long.bitCount(left));
      int vertex = sparsest(rows, left, -1L);
      if (Long.bitCount(rows[vertex]) > width) {
        return true;
      }
      left &= ~(1L << vertex);
      int into = sparsest(rows, rows[vertex], rows[vertex]);
      for (long rest = rows[vertex]; rest != 0; rest &= rest - 1) {
        int other = Long.numberOfTrailingZeros(rest);
        long gained = other == into ? rows[vertex] : 1L << into;
        rows[other] = (rows[other] | gained) & left & ~(1L << other);
      }
    }
    return false;
  }

  /** Returns the candidate with the fewest neighbours in a set. */
  private static int sparsest(long[] rows, long candidates, long within) {
    int best = Integer.MAX_VALUE;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      int v = Long.numberOfTrailingZeros(rest);
      best = Math.min(best, Long.bitCount(rows[v] & within) * Long.SIZE + v);
    }
    return best % Long.SIZE;
  }
}
