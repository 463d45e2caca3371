package org.hardsat.cnf.index;

import java.util.Arrays;

/**
 * A partial assignment under unit propagation, in which each clause counts its true and its false
 * literals. It is for searches that ask at every node which clauses are open, and how short.
 *
 * <p>Keeping the counts makes an assignment and its undoing dearer than in {@link Propagator}. The
 * two also meet a conflict at different literals, and measures report what was done until then, so
 * neither can stand in for the other.
 */
public final class CountingPropagator {
  /** What a true literal adds to a clause's state, above any number of free literals. */
  private static final long SATISFIED = 1L << 32;

  public final IndexedFormula formula;
  public final Pacer pacer;

  /** For each clause, its literals that are not false, plus {@link #SATISFIED} for each true. */
  private final long[] states;

  private final boolean[] truths;
  private final int[] trail;
  private int size;

  /** The literals of the trail that the states have taken in. */
  private int counted;

  /** Starts with no variable assigned. */
  public CountingPropagator(IndexedFormula formula, Pacer pacer) {
    this.formula = formula;
    this.pacer = pacer;
    states = Arrays.stream(formula.clauses).mapToLong(clause -> clause.length).toArray();
    truths = new boolean[2 * formula.vars + 2];
    trail = new int[formula.vars];
  }

  /** Assigns what the formula's own unit clauses force. Returns false on a conflict. */
  public boolean start() {
    for (int c = 0; c < states.length; c++) {
      if (states[c] <= 1 && !force(c)) {
        return false;
      }
    }
    return propagate();
  }

  /** Makes a free literal true and propagates. After a conflict, false, it must be undone. */
  public boolean assign(int code) {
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
      pacer.spend(formula.occurrences[code].length + formula.occurrences[code ^ 1].length);
      for (int c : formula.occurrences[code]) {
        states[c] += SATISFIED;
      }
      for (int c : formula.occurrences[code ^ 1]) {
        if (--states[c] <= 1) {
          consistent &= force(c);
        }
      }
    }
    return consistent;
  }

  /** Makes sure that the one literal of a clause that is not false is true, if there is one. */
  private boolean force(int clause) {
    for (int code : formula.clauses[clause]) {
      if (!truths[code ^ 1]) {
        if (!truths[code]) {
          push(code);
        }
        return true;
      }
    }
    return false;
  }

  /** Takes back all but the first {@code mark} literals. */
  public void undo(int mark) {
    while (size > mark) {
      int code = trail[--size];
      truths[code] = false;
      if (size < counted) {
        counted = size;
        for (int c : formula.occurrences[code]) {
          states[c] -= SATISFIED;
        }
        for (int c : formula.occurrences[code ^ 1]) {
          states[c]++;
        }
      }
    }
  }

  /** Returns how many variables have a value. */
  public int size() {
    return size;
  }

  /** Returns the literal that became true after that many others. */
  public int literal(int position) {
    return trail[position];
  }

  public boolean isTrue(int code) {
    return truths[code];
  }

  public boolean isFree(int code) {
    return !truths[code] && !truths[code ^ 1];
  }

  /** Returns whether a clause has no true literal. */
  public boolean isOpen(int clause) {
    return states[clause] < SATISFIED;
  }

  /** Returns the free literals of an open clause. */
  public int freeCount(int clause) {
    return (int) states[clause];
  }
}
