package org.hardsat.solver;

import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;

/** Turns what an outside solver says into an outcome, taking nothing on trust that is checkable. */
final class CheckedOutcomes {
  private CheckedOutcomes() {}

  /** Returns the outcome for a model, once it is seen to answer the query. */
  static Outcome satisfiable(String solver, Formula formula, Query query, Assignment model) {
    if (model.vars() != formula.vars()) {
      throw wrong(solver, "has " + model.vars() + " variables, not " + formula.vars());
    }
    for (int literal : query.assumptions()) {
      if (!model.isTrue(literal)) {
        throw wrong(solver, "makes the assumption " + literal + " false");
      }
    }
    int[] constraint = query.constraint().orElse(null);
    if (constraint != null && !holdsAny(model, constraint)) {
      throw wrong(solver, "makes the query's own clause false");
    }
    ClauseSet mask = query.mask().orElse(null);
    for (int c = 0; c < formula.clauses(); c++) {
      if (!model.satisfies(formula, c) && (mask == null || mask.contains(c))) {
        throw wrong(solver, "makes clause " + (c + 1) + " false");
      }
    }
    return new Outcome.Satisfiable(model);
  }

  /** Returns the outcome for a search that stopped, if a budget can have been the reason. */
  static Outcome unknown(String solver, Query query, Deadline deadline) {
    deadline.check();
    if (query.budget() == Query.UNLIMITED) {
      throw new HardsatException(
          solver + " gave up without an answer; try another Builder.solver()");
    }
    return new Outcome.Unknown();
  }

  private static boolean holdsAny(Assignment model, int[] literals) {
    for (int literal : literals) {
      if (model.isTrue(literal)) {
        return true;
      }
    }
    return false;
  }

  private static HardsatException wrong(String solver, String fault) {
    return new HardsatException(
        solver + " gave a model that " + fault + "; try another Builder.solver()");
  }
}
