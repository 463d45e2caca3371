package org.hardsat.cnf.index;

import java.util.Arrays;

/**
 * A partial assignment under unit propagation, with the reason for each of its literals, which are
 * {@linkplain Literals#code codes}. It keeps nothing by clause that an undo must restore, which
 * suits searches that probe much.
 *
 * <p>The literal 0 is always false, and pads short clauses to three literals. Measures with a
 * budget depend on the steps that it spends, and on the order in which it assigns.
 */
public final class Propagator {
  // The sum of a clause's values counts its free literals, or is at least TRUE if it is satisfied.
  public static final byte FALSE = 0;
  public static final byte FREE = 1;
  public static final byte TRUE = 4;

  // Reasons other than the number of a clause.
  public static final int DECIDED = -1;
  public static final int NEGATION_FAILED = -2;
  public static final int DERIVED = -3;

  public final IndexedFormula formula;
  public final Pacer pacer;

  /** The value of each literal. */
  public final byte[] values;

  /** For each literal, its clauses of up to three: the two other literals, then the number. */
  public final int[][] narrow;

  /** For each literal, its longer clauses. */
  public final int[][] wide;

  private final int[] literals;
  private final int[] reasons;

  /** Where the last scan of each long clause ended, so that a descent scans it once in all. */
  private final int[] resume;

  private int size;
  private int conflict;
  private int lastOpen;

  /** Starts with no variable assigned. */
  public Propagator(IndexedFormula formula, Pacer pacer) {
    this.formula = formula;
    this.pacer = pacer;
    values = new byte[2 * formula.vars + 2];
    Arrays.fill(values, FREE);
    values[0] = FALSE;
    values[1] = TRUE;
    literals = new int[formula.vars];
    reasons = new int[formula.vars + 1];
    resume = new int[formula.clauses.length];
    narrow = new int[values.length][];
    wide = new int[values.length][];
    for (int literal = 0; literal < values.length; literal++) {
      index(literal);
    }
  }

  private void index(int literal) {
    int[] all = formula.occurrences[literal];
    pacer.spend(all.length);
    int longer = 0;
    for (int c : all) {
      longer += formula.clauses[c].length > 3 ? 1 : 0;
    }
    narrow[literal] = new int[3 * (all.length - longer)];
    wide[literal] = new int[longer];
    int at = 0;
    for (int c : all) {
      if (formula.clauses[c].length > 3) {
        wide[literal][--longer] = c;
        continue;
      }
      int slot = at;
      for (int other : formula.clauses[c]) {
        if (other != literal) {
          narrow[literal][slot++] = other;
        }
      }
      narrow[literal][at + 2] = c;
      at += 3;
    }
  }

  public int size() {
    return size;
  }

  public int literal(int position) {
    return literals[position];
  }

  public int reason(int literal) {
    return reasons[literal >> 1];
  }

  public boolean isFree(int literal) {
    return values[literal] == FREE;
  }

  /** Returns the clause that the last failed assignment made false. */
  public int conflict() {
    return conflict;
  }

  /** Propagates the formula's own units, and returns false on a conflict. */
  public boolean start() {
    int[][] all = formula.clauses;
    for (int c = 0; c < all.length; c++) {
      if (all[c].length == 0) {
        conflict = c;
        return false;
      }
    }
    for (int c = 0; c < all.length; c++) {
      // A unit that is false was met as a conflict when it became so.
      if (all[c].length == 1 && isFree(all[c][0]) && !assign(all[c][0], c)) {
        return false;
      }
    }
    return true;
  }

  /** Makes a free literal true and propagates. After a conflict, false, it must be undone. */
  public boolean assign(int literal, int reason) {
    byte[] value = values;
    int head = size;
    push(literal, reason);
    while (head < size) {
      int falsified = literals[head++] ^ 1;
      int[] list = narrow[falsified];
      pacer.spend(list.length + 4L);
      for (int i = 0; i < list.length - 2; i += 3) {
        int first = value[list[i]];
        int free = first + value[list[i + 1]];
        if (free <= 1) {
          if (free == 0) {
            conflict = list[i + 2];
            return false;
          }
          push(list[i + 1 - first], list[i + 2]);
        }
      }
      for (int c : wide[falsified]) {
        if (!visit(c)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean visit(int c) {
    int[] clause = formula.clauses[c];
    int at = resume[c];
    int unit = 0;
    for (int seen = 1; seen <= clause.length; seen++) {
      int value = values[clause[at]];
      if (value == TRUE || (value == FREE && unit != 0)) {
        resume[c] = value == TRUE ? at : resume[c];
        pacer.spend(2L * seen);
        return true;
      } else if (value == FREE) {
        unit = clause[at];
        resume[c] = at;
      }
      at = at + 1 == clause.length ? 0 : at + 1;
    }
    pacer.spend(2L * clause.length);
    if (unit == 0) {
      conflict = c;
      return false;
    }
    push(unit, c);
    return true;
  }

  private void push(int literal, int reason) {
    values[literal] = TRUE;
    values[literal ^ 1] = FALSE;
    reasons[literal >> 1] = reason;
    literals[size++] = literal;
  }

  /** Takes back all but the first {@code mark} literals. */
  public void undo(int mark) {
    while (size > mark) {
      int literal = literals[--size];
      values[literal] = FREE;
      values[literal ^ 1] = FREE;
    }
  }

  /** Returns whether a clause has no true literal. */
  public boolean isOpen(int c) {
    int[] clause = formula.clauses[c];
    pacer.spend(clause.length);
    for (int literal : clause) {
      if (values[literal] == TRUE) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether every clause has a true literal. */
  public boolean satisfied() {
    int count = formula.clauses.length;
    for (int seen = 0; seen < count; seen++) {
      if (isOpen(lastOpen)) {
        return false;
      }
      lastOpen = lastOpen + 1 == count ? 0 : lastOpen + 1;
    }
    return true;
  }
}
