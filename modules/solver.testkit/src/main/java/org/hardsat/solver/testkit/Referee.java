package org.hardsat.solver.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.SolverCall;
import org.hardsat.solver.testkit.calls.SolverFault;
import org.hardsat.solver.testkit.calls.Suspicion;

/**
 * Puts queries to a session and judges every outcome.
 *
 * @param hasModel the truth about a query, asked only when the session denies a model
 * @param calls those made so far, so that a fault can be shrunk
 */
record Referee(Session session, Predicate<Query> hasModel, List<SolverCall> calls) {
  Referee(Session session) {
    this(session, query -> BruteForce.isSatisfiable(session.formula(), query), new ArrayList<>());
  }

  /** Returns a referee who knows the answers in another way than by brute force. */
  Referee knowing(Predicate<Query> hasModel) {
    return new Referee(session, hasModel, calls);
  }

  Formula formula() {
    return session.formula();
  }

  Outcome ask(Query query) {
    calls.add(new SolverCall.Solve(query));
    Outcome outcome = session.solve(query);
    judge(query, outcome);
    return outcome;
  }

  void askAll(List<Query> queries) {
    ConformanceTrial.require(session.batchSize() >= 1, () -> "batchSize() is below 1");
    calls.add(new SolverCall.SolveAll(queries));
    List<Outcome> outcomes = session.solveAll(List.copyOf(queries));
    ConformanceTrial.require(
        outcomes.size() == queries.size(),
        () -> "solveAll gave " + outcomes.size() + " outcomes for " + queries.size() + " queries");
    for (int i = 0; i < queries.size(); i++) {
      judge(queries.get(i), outcomes.get(i));
    }
  }

  void narrow(ClauseSet always, ClauseSet possible) {
    calls.add(new SolverCall.Narrow(always, possible));
    session.narrow(always, possible);
  }

  private void judge(Query query, Outcome outcome) {
    Optional<SolverFault> fault =
        Suspicion.firstProved(Suspicion.of(formula(), query, outcome), hasModel);
    if (fault.isPresent()) {
      CallSequence last = new CallSequence(formula(), List.of(new SolverCall.Solve(query)));
      throw new AssertionError(ShrunkFault.describe(fault.get(), last));
    }
  }
}
