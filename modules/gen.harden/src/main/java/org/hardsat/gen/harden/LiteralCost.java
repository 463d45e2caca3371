package org.hardsat.gen.harden;

import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Pacer;

/**
 * How much easier a literal would make a formula by joining a clause, judged by structure alone.
 *
 * <p>The fewer clauses a formula needs to lose its models, the less each decision propagates. So a
 * clause should rule out many models: its literals should often be false, and false together. A
 * literal is the more often false the rarer it is than its negation. And each clause pushes its
 * literals apart, so two literals are correlated by every walk between them through shared clauses,
 * with a sign that alternates with its length and a weight that falls. These are the first terms of
 * the high-temperature expansion of the number of models.
 *
 * <p>Walks are also charged whatever their signs, as in {@link BalanceCost}: frequent variables and
 * short cycles are what branching and learning thrive on.
 */
final class LiteralCost {
  static final long PER_OCCURRENCE = 108;
  static final long PER_NEGATION = 36;

  // For each walk of so many clauses to a literal that is chosen already.
  static final long UNSIGNED_1 = 150;
  static final long UNSIGNED_2 = 8;
  static final long SIGNED_1 = 36;
  static final long SIGNED_2 = -6;
  static final long SIGNED_3 = 1;

  private final Pacer pacer;

  /** By length and variable, the walks that end there, and the sum of their signs. */
  private final long[][] unsigned;

  private final long[][] signed;

  /** By the code of a literal. */
  private final int[] occurrences;

  LiteralCost(int vars, Pacer pacer) {
    this.pacer = pacer;
    unsigned = new long[4][vars + 1];
    signed = new long[4][vars + 1];
    occurrences = new int[2 * vars + 2];
  }

  /** Prices every literal as the next of a clause that has those chosen, and joins the others. */
  void prepare(List<int[]> others, int[] chosen) {
    Arrays.fill(occurrences, 0);
    for (int[] clause : others) {
      pacer.spend(unsigned.length * (long) clause.length);
      for (int literal : clause) {
        occurrences[Literals.code(literal)]++;
      }
    }
    for (int length = 0; length < unsigned.length; length++) {
      Arrays.fill(unsigned[length], 0);
      Arrays.fill(signed[length], 0);
    }
    for (int literal : chosen) {
      unsigned[0][Math.abs(literal)]++;
      signed[0][Math.abs(literal)] += Integer.signum(literal);
    }
    for (int length = 1; length < unsigned.length; length++) {
      extendWalks(others, length);
    }
  }

  /** Returns whether a literal's variable is among those chosen. */
  boolean isTaken(int literal) {
    return unsigned[0][Math.abs(literal)] > 0;
  }

  long of(int literal) {
    int v = Math.abs(literal);
    int code = Literals.code(literal);
    return PER_OCCURRENCE * occurrences[code]
        + PER_NEGATION * occurrences[code ^ 1]
        + UNSIGNED_1 * unsigned[1][v]
        + UNSIGNED_2 * unsigned[2][v]
        + Integer.signum(literal)
            * (SIGNED_1 * signed[1][v] + SIGNED_2 * signed[2][v] + SIGNED_3 * signed[3][v]);
  }

  /** A step leads from a literal to another of its clause, and has the product of their signs. */
  private void extendWalks(List<int[]> clauses, int length) {
    long[] walks = unsigned[length - 1];
    long[] signs = signed[length - 1];
    long[] longerWalks = unsigned[length];
    long[] longerSigns = signed[length];
    for (int[] clause : clauses) {
      long entering = 0;
      long sum = 0;
      for (int literal : clause) {
        entering += walks[Math.abs(literal)];
        sum += Integer.signum(literal) * signs[Math.abs(literal)];
      }
      for (int i = 0; entering > 0 && i < clause.length; i++) {
        int v = Math.abs(clause[i]);
        longerWalks[v] += entering - walks[v];
        longerSigns[v] += Integer.signum(clause[i]) * sum - signs[v];
      }
    }
  }
}
