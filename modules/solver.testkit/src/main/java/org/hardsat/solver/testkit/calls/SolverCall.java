package org.hardsat.solver.testkit.calls;

import java.util.List;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.solver.Query;

/** One call of a solver, in a {@link CallSequence}. */
public sealed interface SolverCall {
  /** Asks a query. */
  record Solve(Query query) implements SolverCall {}

  /** Asks queries as a batch. */
  record SolveAll(List<Query> batch) implements SolverCall {}

  /** Makes the promise of {@link org.hardsat.solver.Session#narrow}. */
  record Narrow(ClauseSet always, ClauseSet possible) implements SolverCall {}

  /** Adds clauses of the formula that were held back until now. */
  record Add(ClauseSet clauses) implements SolverCall {}

  /** Asks which assumptions failed, if the call before it found no model. */
  record Failed() implements SolverCall {}

  /** Returns the queries that it asks. */
  default List<Query> queries() {
    if (this instanceof Solve solve) {
      return List.of(solve.query());
    }
    return this instanceof SolveAll all ? all.batch() : List.of();
  }
}
