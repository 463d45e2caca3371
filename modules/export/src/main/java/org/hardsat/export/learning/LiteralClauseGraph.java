package org.hardsat.export.learning;

import org.hardsat.cnf.Formula;

/** The literal-clause graph, with an edge for each occurrence, so that it loses nothing. */
final class LiteralClauseGraph {
  private LiteralClauseGraph() {}

  /** Returns a literal's node. That of its negation differs in the lowest bit. */
  static int node(int literal) {
    return 2 * (Math.abs(literal) - 1) + (literal < 0 ? 1 : 0);
  }

  /** Returns a row of literal nodes above a row of clause numbers, in the order of the file. */
  static NumpyArray edges(Formula formula) {
    int length = formula.length();
    int[] clauseOf = new int[length];
    for (int c = 0; c < formula.clauses(); c++) {
      for (int i = formula.start(c); i < formula.end(c); i++) {
        clauseOf[i] = c;
      }
    }
    return new NumpyArray(
        NumpyArray.Type.INT32,
        "(2, " + length + ")",
        2L * length,
        i -> i < length ? node(formula.literal((int) i)) : clauseOf[(int) (i - length)]);
  }
}
