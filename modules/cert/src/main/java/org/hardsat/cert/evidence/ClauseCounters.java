package org.hardsat.cert.evidence;

import java.util.List;

/**
 * Tells which wide clauses over few variables have at most one literal left that is not false, by
 * counting down in 64 of them at once: bit c of three words is the counter of clause c. With so few
 * variables a literal is in a good part of all clauses, and watches would visit them one by one.
 *
 * <p>Each position of the trail has its own counters, made from those before it, so going back
 * costs nothing. They only point at clauses; what follows from a clause is read off its literals.
 */
final class ClauseCounters {
  /** With more variables the words are mostly empty. */
  static final int MAX_VARS = 256;

  /** Bounds the counters of each thread to about 8 MB. */
  static final int MAX_CLAUSES = 1 << 16;

  /** Occurrence lists are faster below this width. */
  static final int MIN_WIDTH = 4;

  /** A counter holds the width less two. */
  static final int MAX_WIDTH = 9;

  /** The words for 64 clauses: which of them still count, and the bits of their counters. */
  private static final int PLANES = 4;

  private final int[][] clauses;

  /** By literal code: a bit for each clause that holds it. */
  private final long[][] occurrences;

  /** By the number of literals that have been counted: the planes of all clauses. */
  private final long[][] states;

  /** The clauses that the last {@link #count} found, as literal codes. */
  final int[][] found;

  /** Takes clauses of distinct literal codes of these variables. */
  ClauseCounters(int vars, List<int[]> given) {
    clauses = given.toArray(int[][]::new);
    int words = (clauses.length + Long.SIZE - 1) / Long.SIZE;
    occurrences = new long[2 * vars + 2][words];
    states = new long[vars + 1][PLANES * words];
    found = new int[clauses.length][];
    for (int c = 0; c < clauses.length; c++) {
      for (int code : clauses[c]) {
        occurrences[code][c / Long.SIZE] |= 1L << c;
      }
      long planes = 1 + 2L * (clauses[c].length - 2);
      for (int plane = 0; plane < PLANES; plane++) {
        states[0][PLANES * (c / Long.SIZE) + plane] |= ((planes >> plane) & 1) << c;
      }
    }
  }

  /** Makes a copy for another thread. */
  ClauseCounters(ClauseCounters original) {
    clauses = original.clauses;
    occurrences = original.occurrences;
    states = original.states.clone();
    for (int position = 0; position < states.length; position++) {
      states[position] = states[position].clone();
    }
    found = new int[clauses.length][];
  }

  /**
   * Counts the false literal at a position of the trail, after those before it. Returns how many
   * clauses it has {@link #found}: those that this leaves with one literal, and none counted true.
   */
  int count(int position, int falsified) {
    long[] before = states[position];
    long[] after = states[position + 1];
    long[] shortened = occurrences[falsified];
    long[] satisfied = occurrences[falsified ^ 1];
    int count = 0;
    for (int word = 0, at = 0; word != shortened.length; word++, at += PLANES) {
      long counting = before[at] & ~satisfied[word];
      long borrow = counting & shortened[word];
      after[at + 1] = before[at + 1] ^ borrow;
      borrow &= ~before[at + 1];
      after[at + 2] = before[at + 2] ^ borrow;
      borrow &= ~before[at + 2];
      after[at + 3] = before[at + 3] ^ borrow;
      borrow &= ~before[at + 3];
      after[at] = counting ^ borrow;
      for (; borrow != 0; borrow &= borrow - 1) {
        found[count++] = clauses[Long.SIZE * word + Long.numberOfTrailingZeros(borrow)];
      }
    }
    return count;
  }
}
