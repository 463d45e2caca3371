package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.Arrays;
import org.hardsat.analysis.count.ComponentCache.ComponentModels;

/**
 * Counts a small component without weights by its truth table, 64 assignments to a word. Most nodes
 * of a search lie just above its leaves, and this replaces them.
 *
 * <p>Knuth, The Art of Computer Programming, 7.1.1 and 7.1.3. The first six variables choose the
 * bit and the others the word, so a clause visits only the words in which it can be false.
 */
final class TruthTable {
  static final int MOST_VARS = 14;

  /** For each of six variables, the bits of a word in which it is true. */
  static final long[] COLUMNS = {
    0xaaaaaaaaaaaaaaaaL, 0xccccccccccccccccL, 0xf0f0f0f0f0f0f0f0L,
    0xff00ff00ff00ff00L, 0xffff0000ffff0000L, 0xffffffff00000000L
  };

  private final CountingProblem problem;
  private final WatchedTrail trail;
  private final ComponentSplitter splitter;
  private final long[] table = new long[1 << (MOST_VARS - 6)];

  /** For each variable of the component, its column. The shown ones come first. */
  private final int[] columns;

  private int words;

  // The clause at hand is false in these bits, of the words whose fixed places have that pattern.
  private long bits;
  private int fixed;
  private int pattern;

  TruthTable(CountingProblem problem, WatchedTrail trail, ComponentSplitter splitter) {
    this.problem = problem;
    this.trail = trail;
    this.splitter = splitter;
    columns = new int[problem.vars + 1];
  }

  ComponentModels count(int[] variables, int vars, int[] clauses, int clauseCount) {
    int shown = 0;
    int last = vars;
    for (int i = 0; i < vars; i++) {
      columns[variables[i]] = problem.hidden[variables[i]] ? --last : shown++;
    }
    words = 1 << Math.max(0, vars - 6);
    Arrays.fill(table, 0, words, firstBits(vars));
    for (int i = 0; i < vars; i++) {
      addBinaries(2 * variables[i]);
      addBinaries(2 * variables[i] + 1);
    }
    for (int i = 0; i < clauseCount; i++) {
      start();
      for (int literal : splitter.clauses[clauses[i]]) {
        if (trail.values[literal] == 0) {
          add(literal);
        }
      }
      strikeOut();
    }
    trail.pacer.spend((long) (vars + clauseCount) * (4 + words / 4));
    for (int column = vars - 1; column >= shown; column--) {
      fold(column);
    }
    BigInteger[] trueIn = problem.marginals ? new BigInteger[vars] : ComponentModels.NO_MARGINALS;
    for (int i = 0; i < trueIn.length; i++) {
      trueIn[i] = i < 6 ? ones(COLUMNS[i], 0) : ones(-1, 1 << (i - 6));
    }
    return new ComponentModels(ones(firstBits(shown), 0), trueIn);
  }

  private static long firstBits(int vars) {
    return vars >= 6 ? -1 : (1L << (1 << vars)) - 1;
  }

  private void addBinaries(int literal) {
    trail.pacer.spend(trail.partners[literal].length);
    for (int other : trail.partners[literal]) {
      if (other > literal && trail.values[other] == 0) {
        start();
        add(literal);
        add(other);
        strikeOut();
      }
    }
  }

  private void start() {
    bits = -1;
    fixed = 0;
    pattern = 0;
  }

  private void add(int literal) {
    int column = columns[literal >> 1];
    if (column < 6) {
      bits &= COLUMNS[column] ^ ((literal & 1) - 1);
    } else {
      fixed |= 1 << (column - 6);
      pattern |= (literal & 1) << (column - 6);
    }
  }

  private void strikeOut() {
    int free = (words - 1) & ~fixed;
    long kept = ~bits;
    int rest = 0;
    do {
      table[pattern | rest] &= kept;
      rest = (rest - free) & free;
    } while (rest != 0);
  }

  /** Quantifies the last column away. */
  private void fold(int column) {
    if (column < 6) {
      table[0] |= table[0] >>> (1 << column);
      return;
    }
    words /= 2;
    for (int i = 0; i < words; i++) {
      table[i] |= table[words + i];
    }
  }

  /** Counts some bits in the words whose index has all of some places. */
  private BigInteger ones(long mask, int places) {
    int ones = 0;
    for (int i = places; i < words; i = (i + 1) | places) {
      ones += Long.bitCount(table[i] & mask);
    }
    return BigInteger.valueOf(ones);
  }
}
