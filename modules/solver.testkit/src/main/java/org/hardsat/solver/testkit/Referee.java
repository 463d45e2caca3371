package org.hardsat.solver.testkit;

import java.util.List;
import java.util.function.Predicate;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/**
 * Puts queries to a session and judges every outcome.
 *
 * @param hasModel the truth about a query, asked only when the session denies a model
 */
record Referee(Session session, Predicate<Query> hasModel) {
  Referee(Session session) {
    this(session, query -> BruteForce.isSatisfiable(session.formula(), query));
  }

  /** Returns a referee who knows the answers in another way than by brute force. */
  Referee knowing(Predicate<Query> hasModel) {
    return new Referee(session, hasModel);
  }

  Formula formula() {
    return session.formula();
  }

  Outcome ask(Query query) {
    Outcome outcome = session.solve(query);
    judge(query, outcome);
    return outcome;
  }

  void askAll(List<Query> queries) {
    ConformanceTrial.require(session.batchSize() >= 1, () -> "batchSize() is below 1");
    List<Outcome> outcomes = session.solveAll(List.copyOf(queries));
    ConformanceTrial.require(
        outcomes.size() == queries.size(),
        () -> "solveAll gave " + outcomes.size() + " outcomes for " + queries.size() + " queries");
    for (int i = 0; i < queries.size(); i++) {
      judge(queries.get(i), outcomes.get(i));
    }
  }

  private void judge(Query query, Outcome outcome) {
    if (outcome instanceof Outcome.Satisfiable found) {
      Assignment model = found.model();
      require(model.vars() == formula().vars(), "a model has the wrong size", query);
      require(model.satisfies(BruteForce.flatten(formula(), query)), "a model is none", query);
    } else if (outcome instanceof Outcome.Unsatisfiable refuted) {
      require(!hasModel.test(query), "it denied a model that exists", query);
      if (refuted.core().isPresent()) {
        ClauseSet core = refuted.core().get();
        ClauseSet mask = query.mask().orElseGet(() -> ClauseSet.all(formula().clauses()));
        require(BruteForceSession.within(core, mask), "a core is not within the mask", query);
        require(!hasModel.test(query.masked(core)), "a core has a model", query);
      }
    } else {
      require(outcome instanceof Outcome.Unknown, "an outcome is null", query);
      require(query.budget() != Query.UNLIMITED, "it gave up with no budget set", query);
    }
  }

  private void require(boolean condition, String fault, Query query) {
    ConformanceTrial.require(
        condition, () -> fault + ": " + brief(query) + " on " + brief(formula()));
  }

  private static String brief(Object value) {
    String text = value.toString();
    return text.length() <= 400 ? text : text.substring(0, 400) + " ...";
  }
}
