package org.hardsat.solver;

import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.HardsatException;

/** The answer to a {@link Query}. */
public sealed interface Outcome {
  /**
   * The query has a model.
   *
   * @param model a value for every variable of the formula
   */
  record Satisfiable(Assignment model) implements Outcome {}

  /**
   * The query has no model.
   *
   * @param core if the solver has cores and was asked: clauses of the mask that still leave none,
   *     under the query's assumptions and constraint
   */
  record Unsatisfiable(Optional<ClauseSet> core) implements Outcome {
    /** Creates the answer with no core. */
    public Unsatisfiable() {
      this(Optional.empty());
    }
  }

  /** The query's budget ran out. */
  record Unknown() implements Outcome {}

  /**
   * Returns the model of a satisfiable query, and nothing for an unsatisfiable one.
   *
   * @throws HardsatException if the outcome is unknown, which must never pass for unsatisfiable
   */
  default Optional<Assignment> findModel() {
    if (this instanceof Unknown) {
      throw new HardsatException(
          "the solver gave up without an answer; try another Builder.solver()");
    }
    return this instanceof Satisfiable found ? Optional.of(found.model()) : Optional.empty();
  }
}
