package org.hardsat.analysis.search;

import java.time.Duration;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/**
 * A short attempt to prove a formula unsatisfiable, where that would only save work.
 *
 * @param steps the budget of the query
 * @param seconds the limit for a solver that ignores budgets
 */
record QuickRefutation(long steps, int seconds) {
  /** From these sizes a formula is not worth loading into a solver. */
  private static final int LARGE_VARS = 10_000;

  private static final int LARGE_LENGTH = 1_000_000;

  /** Returns whether the solver proves that there is no model. */
  boolean succeeds(Subject subject) {
    Formula formula = PlainFormula.of(subject).formula();
    if (formula.vars() >= LARGE_VARS || formula.length() >= LARGE_LENGTH) {
      return false;
    }
    Duration own = Duration.ofSeconds(seconds);
    Duration limit =
        subject.deadline().remaining().filter(left -> left.compareTo(own) < 0).orElse(own);
    try (Session session = subject.solver().open(formula, Deadline.after(limit))) {
      return session.solve(Query.whole().within(steps)) instanceof Outcome.Unsatisfiable;
    } catch (HardsatException e) {
      // The solver is too slow or does not take the formula, and local search does without it.
      subject.deadline().check();
      return false;
    }
  }
}
