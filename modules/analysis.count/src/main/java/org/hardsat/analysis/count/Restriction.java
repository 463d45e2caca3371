package org.hardsat.analysis.count;

import java.util.Arrays;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.internal.Pacer;
import org.hardsat.solver.internal.UsedVariables;

/**
 * A formula under a partial assignment. Each clause counts its true and its false literals, so that
 * a walk over the open clauses need not read the others.
 *
 * <p>The used variables are numbered from 0, and v has the literals 2v and 2v + 1. Tautologies and
 * repeated literals are gone.
 */
final class Restriction {
  /** What a true literal adds to a clause's state, above any number of free literals. */
  static final long SATISFIED = 1L << 32;

  /** The formula's number for each variable, ascending. */
  final int[] names;

  final int[][] clauses;
  final int[][] occurrences;

  /** For each clause, its literals that are not false, plus {@link #SATISFIED} for each true. */
  final long[] states;

  final boolean[] isTrue;

  private final Pacer pacer;
  private final int[] trail;
  private int size;

  /** The literals of the trail that the states have taken in. */
  private int counted;

  Restriction(Formula formula, Deadline deadline) {
    pacer = new Pacer(deadline);
    UsedVariables used = new UsedVariables(formula, deadline);
    names = used.toArray();
    int[][] kept = new int[formula.clauses()][];
    int[] counts = new int[2 * names.length];
    int count = 0;
    for (int c = 0; c < kept.length; c++) {
      spend(16L * formula.width(c));
      int[] clause = formula.clause(c);
      Arrays.setAll(clause, i -> 2 * used.rank(clause[i]) + (clause[i] >>> 31));
      Arrays.sort(clause);
      int width = 0;
      boolean tautology = false;
      for (int literal : clause) {
        tautology |= width > 0 && clause[width - 1] == (literal ^ 1);
        if (width == 0 || clause[width - 1] != literal) {
          clause[width++] = literal;
        }
      }
      if (!tautology) {
        kept[count++] = Arrays.copyOf(clause, width);
        for (int i = 0; i < width; i++) {
          counts[clause[i]]++;
        }
      }
    }
    clauses = Arrays.copyOf(kept, count);
    states = Arrays.stream(clauses).mapToLong(clause -> clause.length).toArray();
    occurrences = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int c = 0; c < count; c++) {
      for (int literal : clauses[c]) {
        occurrences[literal][--counts[literal]] = c;
      }
    }
    isTrue = new boolean[counts.length];
    trail = new int[names.length];
  }

  /** Returns a literal as the formula writes it. */
  int decode(int literal) {
    return (literal & 1) == 0 ? names[literal >> 1] : -names[literal >> 1];
  }

  /** Counts work, and looks at the deadline now and then. */
  void spend(long work) {
    pacer.spend(work);
  }

  int mark() {
    return size;
  }

  boolean isFree(int variable) {
    return !isTrue[2 * variable] && !isTrue[2 * variable + 1];
  }

  /** Makes a literal that is not false true, and propagates. Returns false on a conflict. */
  boolean assign(int literal) {
    push(literal);
    boolean consistent = true;
    while (consistent && counted < size) {
      int next = trail[counted++];
      spend(occurrences[next ^ 1].length);
      for (int c : occurrences[next]) {
        states[c] += SATISFIED;
      }
      for (int c : occurrences[next ^ 1]) {
        long state = --states[c];
        consistent &= state != 0;
        if (state == 1) {
          pushUnit(clauses[c]);
        }
      }
    }
    return consistent;
  }

  private void pushUnit(int[] clause) {
    for (int literal : clause) {
      if (!isTrue[literal ^ 1]) {
        push(literal);
        return;
      }
    }
  }

  private void push(int literal) {
    if (!isTrue[literal]) {
      isTrue[literal] = true;
      trail[size++] = literal;
    }
  }

  /** Takes back every literal assigned since a mark. */
  void undo(int mark) {
    while (size > mark) {
      int literal = trail[--size];
      isTrue[literal] = false;
      if (size < counted) {
        counted = size;
        for (int c : occurrences[literal]) {
          states[c] -= SATISFIED;
        }
        for (int c : occurrences[literal ^ 1]) {
          states[c]++;
        }
      }
    }
  }
}
