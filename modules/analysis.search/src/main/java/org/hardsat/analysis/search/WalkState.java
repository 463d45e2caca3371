package org.hardsat.analysis.search;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.hardsat.cnf.Assignment;
import org.hardsat.solver.internal.Pacer;
import org.jspecify.annotations.Nullable;

/**
 * An assignment under local search, with its false clauses and what each flip would break.
 *
 * <p>Each clause keeps the number of its true literals and the exclusive or of their variables.
 * While there is just one, that names it without a look at the clause.
 */
final class WalkState {
  private final Occurrences formula;
  private final Pacer pacer;
  private final long[] values;
  private final RankedSet falseClauses;

  /** For clause c, the count at 2c and the exclusive or at 2c + 1, in one cache line. */
  private final int[] truths;

  private final int[] breaks;

  /** A clause's tally is debited the time when it becomes false, and credited when that ends. */
  private final long @Nullable [] tally;

  private long time;

  WalkState(Occurrences formula, long @Nullable [] tally, Pacer pacer) {
    this.formula = formula;
    this.tally = tally;
    this.pacer = pacer;
    values = new long[Assignment.wordsFor(formula.vars)];
    falseClauses = new RankedSet(formula.clauses);
    truths = new int[2 * formula.clauses];
    breaks = new int[formula.vars + 1];
  }

  /** Starts a try from the assignment of these words. */
  void begin(LongSupplier words) {
    Arrays.setAll(values, w -> words.getAsLong());
    Arrays.fill(breaks, 0);
    falseClauses.clear();
    time = 0;
    pacer.spend(1);
    for (int c = 0; c < formula.clauses; c++) {
      int count = 0;
      int variables = 0;
      for (int i = formula.starts[c]; i < formula.starts[c + 1]; i++) {
        int truth = Occurrences.isTrue(values, formula.codes[i]) ? 1 : 0;
        count += truth;
        variables ^= truth * (formula.codes[i] >> 1);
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

  /** Ends a try, which completes the tally. */
  void end() {
    for (int c = 0; tally != null && c < formula.clauses; c++) {
      tally[c] += truths[2 * c] == 0 ? time : 0;
    }
  }

  /** Makes a false literal true. */
  void flip(int code) {
    int[] holders = formula.holders;
    int variable = code >> 1;
    time++;
    values[variable >>> 6] ^= 1L << variable;
    int made = 0;
    for (int i = formula.firsts[code], end = formula.firsts[code + 1]; i < end; i++) {
      int c = holders[i];
      int before = truths[2 * c]++;
      if (before == 0) {
        made++;
        changeFalse(c, -1);
      }
      // Variable 0 takes the updates that are not due, which spares a branch that is hard to guess.
      breaks[truths[2 * c + 1] & ((before - 2) >> 31)]--;
      truths[2 * c + 1] ^= variable;
    }
    for (int i = formula.firsts[code ^ 1], end = formula.firsts[(code ^ 1) + 1]; i < end; i++) {
      int c = holders[i];
      int after = --truths[2 * c];
      truths[2 * c + 1] ^= variable;
      breaks[truths[2 * c + 1] & ((after - 2) >> 31)]++;
      if (after == 0) {
        changeFalse(c, 1);
      }
    }
    breaks[variable] = made;
    pacer.spend(formula.count(code) + formula.count(code ^ 1));
  }

  private void changeFalse(int clause, int change) {
    falseClauses.change(clause, change);
    if (tally != null) {
      tally[clause] -= change * time;
    }
  }

  /** Returns the flips of this try. */
  long time() {
    return time;
  }

  /** Returns the live words of the assignment. */
  long[] values() {
    return values;
  }

  int falseCount() {
    return falseClauses.size();
  }

  int falseClause(int rank) {
    return falseClauses.select(rank);
  }

  /** Returns how many clauses become false as this false literal becomes true. */
  int breaks(int code) {
    return breaks[code >> 1];
  }

  /** Returns how many false clauses hold this false literal. */
  int makes(int code) {
    int makes = 0;
    for (int i = formula.firsts[code]; i < formula.firsts[code + 1]; i++) {
      makes += truths[2 * formula.holders[i]] == 0 ? 1 : 0;
    }
    pacer.spend(formula.count(code));
    return makes;
  }
}
