package org.hardsat.engine;

import java.io.OutputStream;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.work.Settings;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.proof.Proofs;
import org.hardsat.store.Failures;

/** Answers one query, and proves the answer if it is unsatisfiable and a proof is wanted. */
final class Solving {
  private Solving() {}

  static Outcome solve(
      Formula formula, int[] assumptions, Optional<OutputStream> drat, Settings settings) {
    for (int literal : assumptions) {
      if (literal == 0 || literal > formula.vars() || literal < -formula.vars()) {
        throw new HardsatException(
            "cannot assume " + literal + ": the formula has " + formula.vars() + " variables");
      }
    }
    settings.loadSolverIfTimed();
    Deadline deadline = settings.deadline();
    try (Session session = settings.solver().open(formula, deadline)) {
      Outcome outcome = session.solve(Query.whole().assuming(assumptions));
      if (outcome instanceof Outcome.Unsatisfiable
          && drat.isPresent()
          && !Proofs.writeDrat(session, assumptions, deadline, drat.get())) {
        throw new HardsatException(
            "the solver found no model, but the search for a proof did; try another --solver");
      }
      return outcome;
    } catch (DeadlineException e) {
      Failures.stopIfInterrupted();
      return new Outcome.Unknown();
    }
  }
}
