package org.hardsat.analysis.count;

import java.util.List;

/**
 * Tells whether the clauses of a variable define it, so that no model stays one when it is flipped.
 * That is so if they contradict each other once it is struck out of them.
 *
 * <p>It finds AND and OR gates of any size, as in Eén and Biere, SAT 2005, and any function of up
 * to six inputs by a truth table in one word. It may miss others.
 */
final class Gates {
  private static final int MOST_SEEDS = 8;

  private final CountingProblem problem;
  private final boolean[] partners;
  private final int[] inputs = new int[TruthTable.COLUMNS.length];
  private int size;

  Gates(CountingProblem problem) {
    this.problem = problem;
    partners = new boolean[2 * problem.vars + 2];
  }

  /** Returns whether the shown variables define one, given the clauses of each of its literals. */
  boolean define(int variable, List<int[]> positive, List<int[]> negative) {
    if (isConjunction(2 * variable, positive, negative)
        || isConjunction(2 * variable + 1, negative, positive)) {
      return true;
    }
    for (int seed = 0; seed < Math.min(MOST_SEEDS, positive.size()); seed++) {
      size = 0;
      long table = rows(variable, positive.get(seed));
      for (int i = 0; i < Math.max(positive.size(), negative.size()); i++) {
        table &= i < negative.size() ? rows(variable, negative.get(i)) : -1;
        table &= i < positive.size() ? rows(variable, positive.get(i)) : -1;
      }
      if (table == 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isConjunction(int output, List<int[]> with, List<int[]> against) {
    markPartners(output ^ 1, against, true);
    boolean found = false;
    for (int c = 0; c < with.size() && !found; c++) {
      int[] clause = with.get(c);
      int at = 0;
      while (at < clause.length && (clause[at] == output || partners[clause[at] ^ 1])) {
        at++;
      }
      problem.pacer.spend(at);
      found = at == clause.length;
    }
    markPartners(output ^ 1, against, false);
    return found;
  }

  private void markPartners(int literal, List<int[]> clauses, boolean mark) {
    problem.pacer.spend(clauses.size());
    for (int[] clause : clauses) {
      if (clause.length == 2) {
        int other = clause[0] ^ clause[1] ^ literal;
        partners[other] = mark && !problem.hidden[other >> 1];
      }
    }
  }

  /**
   * Returns the rows in which a clause holds without the output, and makes inputs of its variables;
   * or all rows, if they do not fit or have nothing to do with the inputs so far.
   */
  private long rows(int output, int[] clause) {
    problem.pacer.spend(inputs.length);
    int before = size;
    boolean related = before == 0 || clause.length == 2;
    long rows = 0;
    for (int literal : clause) {
      if (literal >> 1 != output) {
        int column = 0;
        while (column < size && inputs[column] != literal >> 1) {
          column++;
        }
        if (column == inputs.length || problem.hidden[literal >> 1]) {
          size = before;
          return -1;
        }
        related |= column < before;
        inputs[column] = literal >> 1;
        size = Math.max(size, column + 1);
        rows |= TruthTable.COLUMNS[column] ^ -(literal & 1);
      }
    }
    size = related ? size : before;
    return related ? rows : -1;
  }
}
