package org.hardsat.analysis.search;

import org.hardsat.solver.internal.Pacer;

/** A partial assignment of a plain formula, closed under unit propagation, that can be undone. */
final class Propagator {
  private final Occurrences formula;
  private final Pacer pacer;
  private final boolean[] truths;
  private final int[] trail;

  /**
   * For each clause, its true and its false literals among the first {@link #counted} of the trail.
   */
  private final int[] trueCounts;

  private final int[] falseCounts;
  private int size;
  private int counted;

  Propagator(Occurrences formula, Pacer pacer) {
    this.formula = formula;
    this.pacer = pacer;
    truths = new boolean[2 * formula.vars + 2];
    trail = new int[formula.vars];
    trueCounts = new int[formula.clauses];
    falseCounts = new int[formula.clauses];
  }

  /** Assigns what the formula's own unit clauses force. Returns false on a conflict. */
  boolean start() {
    for (int c = 0; c < formula.clauses; c++) {
      if (formula.width(c) <= 1 && !force(c)) {
        return false;
      }
    }
    return propagate();
  }

  /**
   * Makes a free literal true. Returns false on a conflict, after which only an undo may follow.
   */
  boolean assign(int code) {
    push(code);
    return propagate();
  }

  private void push(int code) {
    truths[code] = true;
    trail[size++] = code;
  }

  private boolean propagate() {
    boolean consistent = true;
    while (consistent && counted < size) {
      int code = trail[counted++];
      add(code, trueCounts, 1);
      for (int i = formula.firsts[code ^ 1]; i < formula.firsts[(code ^ 1) + 1]; i++) {
        int c = formula.holders[i];
        falseCounts[c]++;
        if (trueCounts[c] == 0 && freeCount(c) <= 1) {
          consistent &= force(c);
        }
      }
      pacer.spend(formula.count(code ^ 1));
    }
    return consistent;
  }

  /** Makes sure that the one literal of a clause that is not false is true, if there is one. */
  private boolean force(int clause) {
    for (int i = formula.starts[clause]; i < formula.starts[clause + 1]; i++) {
      int code = formula.codes[i];
      if (!truths[code ^ 1]) {
        if (!truths[code]) {
          push(code);
        }
        return true;
      }
    }
    return false;
  }

  private void add(int code, int[] counts, int change) {
    for (int i = formula.firsts[code]; i < formula.firsts[code + 1]; i++) {
      counts[formula.holders[i]] += change;
    }
    pacer.spend(1L + formula.count(code));
  }

  /** Goes back to when that many variables had a value. */
  void undo(int assigned) {
    while (size > assigned) {
      int code = trail[--size];
      truths[code] = false;
      if (size < counted) {
        counted = size;
        add(code, trueCounts, -1);
        add(code ^ 1, falseCounts, -1);
      }
    }
  }

  /** Returns how many variables have a value. */
  int assigned() {
    return size;
  }

  /** Returns the literal that became true after that many others. */
  int literal(int position) {
    return trail[position];
  }

  boolean isTrue(int code) {
    return truths[code];
  }

  boolean isFree(int code) {
    return !truths[code] && !truths[code ^ 1];
  }

  boolean isSatisfied(int clause) {
    return trueCounts[clause] > 0;
  }

  /** Returns the free literals of a clause that is not satisfied. */
  int freeCount(int clause) {
    return formula.width(clause) - falseCounts[clause];
  }
}
