package org.hardsat.analysis.space.backdoor;

import java.util.Arrays;
import java.util.BitSet;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;

/**
 * Proves a strong backdoor from the shape of a formula, without trying its assignments: the inputs
 * of a circuit are one, however many they are.
 *
 * <p>A variable is determined if, whatever the values of those determined before, one of its
 * clauses is unit or false. Once no clause has two variables that are not determined, unit
 * propagation decides the formula under every assignment to the set that this started from.
 */
final class DefinedVariables {
  private static final int MOST_CLAUSES = 256;
  private static final int MOST_SPLITS = 512;

  private final IndexedFormula formula;
  private final Pacer pacer;
  private final boolean[] determined;

  /** For each clause, its variables that are not determined. */
  private final int[] pending;

  private final int[] queue;

  // The clauses of one candidate without it, as masks over at most 64 other variables.
  private final long[] positive = new long[MOST_CLAUSES];
  private final long[] negative = new long[MOST_CLAUSES];
  private final int[] locals = new int[Long.SIZE];
  private int localCount;
  private int splitsLeft;

  DefinedVariables(IndexedFormula formula, Pacer pacer) {
    this.formula = formula;
    this.pacer = pacer;
    determined = new boolean[formula.vars + 1];
    pending = new int[formula.clauses.length];
    queue = new int[formula.vars];
  }

  /** Takes variables in this order while they are needed, then drops those that no longer are. */
  void improve(int[] order, Bounds bounds) {
    BitSet inputs = new BitSet();
    reset();
    for (int variable : order) {
      if (isNeeded(variable)) {
        inputs.set(variable);
        determine(variable);
      }
    }
    bounds.atMost(inputs.cardinality());
    for (int variable : order) {
      if (inputs.get(variable)) {
        inputs.clear(variable);
        reset();
        inputs.stream().forEach(this::determine);
        inputs.set(variable, Arrays.stream(pending).anyMatch(count -> count > 1));
        bounds.atMost(inputs.cardinality());
      }
    }
  }

  private void reset() {
    pacer.spend(pending.length);
    Arrays.fill(determined, false);
    Arrays.setAll(pending, c -> formula.clauses[c].length);
    for (int[] clause : formula.clauses) {
      if (clause.length == 1) {
        determine(clause[0] >> 1);
      }
    }
  }

  private boolean isNeeded(int variable) {
    for (int literal = 2 * variable; literal <= 2 * variable + 1; literal++) {
      for (int c : formula.occurrences[literal]) {
        if (pending[c] > 1) {
          return !determined[variable];
        }
      }
    }
    return false;
  }

  private void determine(int start) {
    if (determined[start]) {
      return;
    }
    determined[start] = true;
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int literal = 2 * queue[head]; literal <= 2 * queue[head] + 1; literal++) {
        pacer.spend(2L * formula.occurrences[literal].length + 1);
        for (int c : formula.occurrences[literal]) {
          if (--pending[c] != 1) {
            continue;
          }
          for (int other : formula.clauses[c]) {
            if (!determined[other >> 1] && isDefined(other >> 1)) {
              determined[other >> 1] = true;
              queue[tail++] = other >> 1;
            }
          }
        }
      }
    }
  }

  /** Returns whether the clauses that wait for this variable alone are unsatisfiable without it. */
  private boolean isDefined(int variable) {
    int count = 0;
    localCount = 0;
    for (int literal = 2 * variable; literal <= 2 * variable + 1; literal++) {
      pacer.spend(2L * formula.occurrences[literal].length);
      for (int c : formula.occurrences[literal]) {
        if (pending[c] == 1
            && count < MOST_CLAUSES
            && localCount + formula.clauses[c].length <= Long.SIZE) {
          load(count++, formula.clauses[c], literal);
        }
      }
    }
    splitsLeft = MOST_SPLITS;
    return refutes(count, 0, 0);
  }

  private void load(int slot, int[] clause, int omitted) {
    pacer.spend((long) clause.length * (localCount + 2));
    positive[slot] = 0;
    negative[slot] = 0;
    for (int literal : clause) {
      if (literal != omitted) {
        locals[localCount] = literal >> 1;
        int local = 0;
        while (locals[local] != literal >> 1) {
          local++;
        }
        localCount = Math.max(localCount, local + 1);
        long[] side = (literal & 1) == 0 ? positive : negative;
        side[slot] |= 1L << local;
      }
    }
  }

  /** Splits on a shortest clause, at most 64 deep. */
  private boolean refutes(int count, long ones, long zeros) {
    pacer.spend(count + 2L);
    long shortest = -1;
    for (int i = 0; i < count; i++) {
      long free = (positive[i] | negative[i]) & ~(ones | zeros);
      if (((positive[i] & ones) | (negative[i] & zeros)) == 0
          && Long.bitCount(free) < Long.bitCount(shortest)) {
        shortest = free;
      }
    }
    long bit = Long.lowestOneBit(shortest);
    return shortest == 0
        || (shortest != -1
            && splitsLeft-- > 0
            && refutes(count, ones | bit, zeros)
            && refutes(count, ones, zeros | bit));
  }
}
