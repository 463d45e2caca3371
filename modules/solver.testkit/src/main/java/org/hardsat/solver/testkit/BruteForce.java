package org.hardsat.solver.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Query;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.calls.QueryParts;

/** The slow and plain reference for tests. It copes with some 60 variables. */
public final class BruteForce {
  private BruteForce() {}

  /** Returns every model, in no stated order. Each unused variable doubles their number. */
  public static List<Assignment> models(Formula formula) {
    List<Assignment> models = new ArrayList<>();
    Dpll search = new Dpll(formula, () -> false, Deadline.none());
    for (Optional<Assignment> model = search.next(); model.isPresent(); model = search.next()) {
      models.add(model.get());
    }
    return models;
  }

  /** Returns whether a formula has a model. */
  public static boolean isSatisfiable(Formula formula) {
    return new Dpll(formula, () -> false, Deadline.none()).next().isPresent();
  }

  /** Returns whether a query has a model. */
  public static boolean isSatisfiable(Formula formula, Query query) {
    return isSatisfiable(QueryParts.flatten(formula, query));
  }

  /**
   * Returns a solver that answers any query, with no cores, budgets or capabilities. It throws
   * {@link IllegalArgumentException} at a caller who breaks the promise of {@code narrow}.
   */
  public static SessionFactory solver() {
    return (formula, deadline) -> new BruteForceSession(formula, deadline, null);
  }

  /**
   * Returns a solver that uses the freedom the contract leaves it: its models, cores and batch size
   * (always above 1) vary with the seed, and it often gives up on a query with a budget below 2^31.
   * A result that differs from that of {@link #solver()} depends on something it must not.
   */
  public static SessionFactory erratic(long seed) {
    return (formula, deadline) -> new BruteForceSession(formula, deadline, RandomSource.of(seed));
  }
}
