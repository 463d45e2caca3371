package org.hardsat.cnf.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A set of small integers that finds its k-th member in logarithmic time.
 *
 * <p>Above a bit set stands a tree of counts, in which a node has 16 children. The usual list of
 * false clauses is a little quicker, but its order depends on history, which bit sets cannot copy.
 */
final class RankedSet {
  private static final int FAN_BITS = 4;

  private final long[] words;

  /** The members under each node, from the level above the words up to at most 16 nodes. */
  private final int[][] levels;

  private int size;

  RankedSet(int capacity) {
    words = new long[(capacity >>> 6) + 1];
    List<int[]> counts = new ArrayList<>();
    int nodes = words.length;
    while (nodes > 1 << FAN_BITS) {
      nodes = (nodes >>> FAN_BITS) + 1;
      counts.add(new int[nodes]);
    }
    levels = counts.toArray(new int[0][]);
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
    Arrays.fill(words, 0);
    for (int[] level : levels) {
      Arrays.fill(level, 0);
    }
  }

  /** Adds an integer that is not a member, if the change is 1, or removes a member, if it is -1. */
  void change(int member, int change) {
    int node = member >>> 6;
    words[node] ^= 1L << member;
    size += change;
    for (int[] level : levels) {
      node >>>= FAN_BITS;
      level[node] += change;
    }
  }

  /** Returns the member that has this many smaller ones. */
  int select(int rank) {
    int node = 0;
    int left = rank;
    for (int depth = levels.length - 1; depth >= 0; depth--) {
      int[] level = levels[depth];
      while (left >= level[node]) {
        left -= level[node++];
      }
      node <<= FAN_BITS;
    }
    while (left >= Long.bitCount(words[node])) {
      left -= Long.bitCount(words[node++]);
    }
    long bits = words[node];
    for (; left > 0; left--) {
      bits &= bits - 1;
    }
    return 64 * node + Long.numberOfTrailingZeros(bits);
  }
}
