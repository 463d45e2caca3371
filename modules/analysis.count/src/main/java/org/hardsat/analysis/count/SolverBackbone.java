package org.hardsat.analysis.count;

import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/**
 * Fixes the literals that a solver shows to be true in every model, as it refutes their negations
 * far faster than the counter would. Missing one costs only time.
 *
 * <p>The loop of Janota, Lynce and Marques-Silva, 2015, with a budget for each query. It gives up
 * where it finds little, as on most formulas that have been probed.
 */
final class SolverBackbone {
  /** A query costs about the formula's length, so asking for each variable pays only this far. */
  private static final int MOST_VARS = 5_000;

  private static final long STEPS_OF_A_QUERY = 100_000;

  // A model costs one unit of patience. A forced literal earns a stake, and no answer loses one.
  private static final int PATIENCE = 40;
  private static final int STAKE = 10;

  /** A prime above the number of variables, so that steps of it visit each, spread evenly. */
  private static final long STRIDE = 1_000_003;

  private SolverBackbone() {}

  /** Takes a model of the problem, which is the formula with only replacements made so far. */
  static void fix(
      CountingProblem problem, IndexedFormula formula, Session session, Assignment model) {
    int[] present = problem.present();
    if (present.length > MOST_VARS) {
      return;
    }
    boolean[] candidates = needed(problem, formula, model);
    int patience = PATIENCE;
    for (int i = 0; i < present.length && patience > 0; i++) {
      int v = present[(int) (i * STRIDE % present.length)];
      int literal = model.isTrue(formula.restore(2 * v)) ? 2 * v : 2 * v + 1;
      if (!candidates[v]) {
        continue;
      }
      Query denial = Query.whole().assuming(-formula.restore(literal)).within(STEPS_OF_A_QUERY);
      Outcome outcome = session.solve(denial);
      if (outcome instanceof Outcome.Unsatisfiable) {
        problem.equate(literal, CountingProblem.TRUE);
        patience += STAKE;
      } else if (outcome instanceof Outcome.Satisfiable other) {
        patience--;
        for (int u : present) {
          int original = formula.restore(2 * u);
          candidates[u] &= other.model().isTrue(original) == model.isTrue(original);
        }
      } else {
        patience -= STAKE;
      }
    }
    problem.rewrite();
  }

  /** Returns which variables have the only true literal of some clause. */
  private static boolean[] needed(
      CountingProblem problem, IndexedFormula formula, Assignment model) {
    boolean[] needed = new boolean[problem.vars + 1];
    for (int[] clause : problem.clauses) {
      problem.pacer.spend(clause.length);
      int count = 0;
      int last = 0;
      for (int literal : clause) {
        if (model.isTrue(formula.restore(literal))) {
          count++;
          last = literal;
        }
      }
      needed[last >> 1] |= count == 1;
    }
    return needed;
  }
}
