package org.hardsat.analysis.space;

import java.util.Arrays;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.internal.UsedVariables;

/**
 * A formula as the searches want it: no unused variables, and no literal twice in a clause.
 *
 * <p>Variable v has the literals 2v and 2v + 1. Variable 0 is a constant whose literal 0 is always
 * false, which pads short clauses to three literals.
 */
final class Clauses {
  final int vars;

  /** The literals of each clause. */
  final int[][] literals;

  /** The place of each clause in the formula. */
  final int[] origin;

  /** For each literal, the clauses that hold it. */
  final int[][] occurrences;

  /** The number of literals in all clauses together. */
  final int length;

  private final UsedVariables used;

  /** Leaves out tautologies, which are true from the start. */
  static Clauses of(Formula formula, Deadline deadline) {
    return new Clauses(formula, false, deadline);
  }

  /** Keeps every clause, with each of its variables once, for questions on the graph alone. */
  static Clauses unsigned(Formula formula, Deadline deadline) {
    return new Clauses(formula, true, deadline);
  }

  private Clauses(Formula formula, boolean unsigned, Deadline deadline) {
    used = new UsedVariables(formula, deadline);
    vars = used.count();

    int[][] kept = new int[formula.clauses()][];
    int[] places = new int[formula.clauses()];
    int[] seenIn = new int[2 * vars + 2];
    int[] buffer = new int[formula.maxWidth()];
    int size = 0;
    int total = 0;
    for (int c = 0; c < formula.clauses(); c++) {
      if ((c & 0xffff) == 0xffff) {
        deadline.check();
      }
      int width = 0;
      boolean tautology = false;
      for (int i = formula.start(c); i < formula.end(c); i++) {
        int signed = formula.literal(i);
        int literal = 2 * (used.rank(signed) + 1) + (signed < 0 && !unsigned ? 1 : 0);
        tautology |= seenIn[literal ^ 1] == c + 1;
        if (seenIn[literal] != c + 1) {
          seenIn[literal] = c + 1;
          buffer[width++] = literal;
        }
      }
      if (!tautology) {
        places[size] = c;
        kept[size++] = Arrays.copyOf(buffer, width);
        total += width;
      }
    }
    literals = Arrays.copyOf(kept, size);
    origin = places;
    length = total;
    occurrences = index(literals, vars, deadline);
  }

  private static int[][] index(int[][] clauses, int vars, Deadline deadline) {
    int[] counts = new int[2 * vars + 2];
    for (int[] clause : clauses) {
      for (int literal : clause) {
        counts[literal]++;
      }
    }
    int[][] lists = new int[counts.length][];
    for (int literal = 0; literal < lists.length; literal++) {
      lists[literal] = new int[counts[literal]];
    }
    for (int c = clauses.length - 1; c >= 0; c--) {
      if ((c & 0xffff) == 0xffff) {
        deadline.check();
      }
      for (int literal : clauses[c]) {
        lists[literal][--counts[literal]] = c;
      }
    }
    return lists;
  }

  /** Returns a literal as the formula writes it. */
  int external(int literal) {
    int variable = used.variable((literal >> 1) - 1);
    return (literal & 1) == 0 ? variable : -variable;
  }
}
