package org.hardsat.cnf.index;

import java.util.Arrays;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A full assignment that changes a flip at a time, with its false clauses and what each flip would
 * break. It takes any formula, and speaks in that formula's literals.
 *
 * <p>Each clause keeps the number of its true literals and the exclusive or of their variables.
 * While there is just one, that names it without a look at the clause.
 */
public final class TrueCounts {
  public final Formula formula;
  public final Pacer pacer;

  /** The clauses of each literal, by its code. */
  public final int[][] occurrences;

  private final long[] values;
  private final RankedSet falseClauses;

  /** For clause c, the count at 2c and the exclusive or at 2c + 1, in one cache line. */
  private final int[] truths;

  /** Following them makes a flip up to twice as dear. */
  private final boolean followsBreaks;

  private final int[] breaks;

  /** A clause's tally is debited the time when it becomes false, and credited when that ends. */
  private long @Nullable [] tally;

  private long time;

  /** Returns counts that start from an assignment, and do not follow {@link #breaks}. */
  public static TrueCounts at(Formula formula, Assignment first, Deadline deadline) {
    TrueCounts counts = new TrueCounts(formula, false, deadline);
    counts.start(first.words(), null);
    return counts;
  }

  /**
   * Returns counts for local search on a normal formula. They have no assignment until {@link
   * #start}.
   */
  public static TrueCounts withBreaks(Formula formula, Deadline deadline) {
    return new TrueCounts(formula, true, deadline);
  }

  private TrueCounts(Formula formula, boolean followsBreaks, Deadline deadline) {
    this.formula = formula;
    this.followsBreaks = followsBreaks;
    pacer = new Pacer(deadline);
    occurrences = Occurrences.of(formula, deadline);
    values = new long[Assignment.wordsFor(formula.vars())];
    falseClauses = new RankedSet(formula.clauses());
    truths = new int[2 * formula.clauses()];
    breaks = new int[formula.vars() + 1];
  }

  /**
   * Starts afresh, at time 0, from the words of an assignment.
   *
   * @param tally unless null, grows for each clause by the flips made while it is false. It is
   *     complete only after {@link #closeTally}
   */
  public void start(long[] words, long @Nullable [] tally) {
    this.tally = tally;
    System.arraycopy(words, 0, values, 0, values.length);
    Arrays.fill(breaks, 0);
    falseClauses.clear();
    time = 0;
    pacer.spend(1);
    for (int c = 0; c < formula.clauses(); c++) {
      int count = 0;
      int variables = 0;
      for (int i = formula.start(c); i < formula.end(c); i++) {
        int truth = Literals.truth(values, formula.literal(i));
        count += truth;
        variables ^= truth * Math.abs(formula.literal(i));
      }
      truths[2 * c] = count;
      truths[2 * c + 1] = variables;
      if (count == 0) {
        falseClauses.change(c, 1);
      } else if (count == 1) {
        breaks[variables]++;
      }
      pacer.spend(formula.width(c));
    }
  }

  /** Credits the clauses that are still false, and stops tallying. */
  public void closeTally() {
    for (int c = 0; tally != null && c < formula.clauses(); c++) {
      tally[c] += truths[2 * c] == 0 ? time : 0;
    }
    tally = null;
  }

  /** Takes on another assignment, by flipping the variables that differ. */
  public void moveTo(Assignment assignment) {
    long[] target = assignment.words();
    for (int w = 0; w < values.length; w++) {
      for (long differ = values[w] ^ target[w]; differ != 0; differ &= differ - 1) {
        flip(64 * w + Long.numberOfTrailingZeros(differ));
      }
    }
  }

  /** Reverses a variable's value. */
  public void flip(int variable) {
    int code = 2 * variable + Literals.truth(values, variable);
    time++;
    values[variable >>> 6] ^= 1L << variable;
    int made = 0;
    for (int c : occurrences[code]) {
      int before = truths[2 * c]++;
      if (before == 0) {
        made++;
        changeFalse(c, -1);
      }
      if (followsBreaks) {
        // Variable 0 takes the updates that are not due, sparing a branch that is hard to guess.
        breaks[truths[2 * c + 1] & ((before - 2) >> 31)]--;
      }
      truths[2 * c + 1] ^= variable;
    }
    for (int c : occurrences[code ^ 1]) {
      int after = --truths[2 * c];
      truths[2 * c + 1] ^= variable;
      if (followsBreaks) {
        breaks[truths[2 * c + 1] & ((after - 2) >> 31)]++;
      }
      if (after == 0) {
        changeFalse(c, 1);
      }
    }
    breaks[variable] = made;
    pacer.spend(occurrences[code].length + occurrences[code ^ 1].length);
  }

  /** Treats a clause as true from now on, as if it had a true literal of variable 0. */
  public void ignore(int clause) {
    breaks[soleSupport(clause)]--;
    if (truths[2 * clause]++ == 0) {
      changeFalse(clause, -1);
    }
  }

  private void changeFalse(int clause, int change) {
    falseClauses.change(clause, change);
    if (tally != null) {
      tally[clause] -= change * time;
    }
  }

  /** Returns the flips since the start. */
  public long time() {
    return time;
  }

  /** Returns the live words of the assignment. */
  public long[] values() {
    return values;
  }

  public boolean isTrue(int literal) {
    return Literals.truth(values, literal) != 0;
  }

  /** Returns the variable of a clause's only true literal, or 0 if it has none or several. */
  public int soleSupport(int clause) {
    return truths[2 * clause] == 1 ? truths[2 * clause + 1] : 0;
  }

  public int falseCount() {
    return falseClauses.size();
  }

  /** Returns the false clause that has this many false ones before it in the formula. */
  public int falseClause(int rank) {
    return falseClauses.select(rank);
  }

  /**
   * Returns how many clauses a variable's flip would make false, {@linkplain #withBreaks if known}.
   */
  public int breaks(int variable) {
    return breaks[variable];
  }

  /** Returns how many clauses of a normal formula a variable's flip would make true. */
  public int makes(int variable) {
    int[] holders = occurrences[2 * variable + Literals.truth(values, variable)];
    int makes = 0;
    for (int c : holders) {
      makes += truths[2 * c] == 0 ? 1 : 0;
    }
    pacer.spend(holders.length);
    return makes;
  }
}
