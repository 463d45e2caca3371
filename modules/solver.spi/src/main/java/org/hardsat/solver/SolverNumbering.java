package org.hardsat.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.CompactFormula;
import org.jspecify.annotations.Nullable;

/**
 * The numbers by which a solver knows the variables of a formula, and those added to them.
 *
 * <p>A solver allocates for every number up to the highest, so one clause on variable 200,000,000
 * would exhaust its memory. The variables of so sparse a formula are numbered as they are met; all
 * other formulas keep their numbers.
 */
final class SolverNumbering {

  private final int vars;

  /** From the formula's variable to the solver's, unless they are the same. */
  private final @Nullable Map<Integer, Integer> renamed;

  private int highest;

  SolverNumbering(Formula formula) {
    vars = formula.vars();
    boolean sparse = CompactFormula.isSparse(formula);
    renamed = sparse ? new HashMap<>() : null;
    highest = sparse ? 0 : vars;
  }

  /** Returns the solver's name for a literal of the formula. */
  int of(int literal) {
    if (renamed == null) {
      return literal;
    }
    return Integer.signum(literal) * renamed.computeIfAbsent(Math.abs(literal), v -> fresh());
  }

  /** Returns a variable that the solver has not met, and the formula does not have. */
  int fresh() {
    return ++highest;
  }

  /** Returns the highest number so far. */
  int highest() {
    return highest;
  }

  /** Returns the formula's part of a model, given a way to read the solver's first variables. */
  Assignment model(IntFunction<Assignment> firstVariables) {
    if (renamed == null) {
      return firstVariables.apply(vars);
    }
    Assignment found = firstVariables.apply(highest);
    long[] words = new long[Assignment.wordsFor(vars)];
    renamed.forEach((v, name) -> words[v >>> 6] |= found.isTrue(name) ? 1L << v : 0);
    return Assignment.fromWords(vars, words, 0);
  }
}
