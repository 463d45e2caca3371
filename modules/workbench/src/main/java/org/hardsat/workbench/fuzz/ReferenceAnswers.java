package org.hardsat.workbench.fuzz;

import java.time.Duration;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.OneShotSolver;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.store.Failures;

/**
 * Settles the denials of one test and of its shrunk forms. It says that there is a model only with
 * one in hand that it has checked, so a fault of the reference can hide a bug but not invent one.
 */
final class ReferenceAnswers {
  private final OneShotSolver reference;
  private final Duration limit;
  private Optional<Formula> refuted = Optional.empty();

  /** Deleting clauses keeps a model, so the last one mostly serves again. */
  private Optional<Assignment> witness = Optional.empty();

  private long undecided;

  ReferenceAnswers(OneShotSolver reference, Duration limit) {
    this.reference = reference;
    this.limit = limit;
  }

  /** Takes a formula that is known to have no model. */
  void knowRefuted(Formula formula) {
    refuted = Optional.of(formula);
  }

  /** Returns how often the reference has run out of time. */
  long undecided() {
    return undecided;
  }

  boolean hasModel(Formula formula) {
    if (isWitnessed(formula)) {
      return true;
    } else if (refuted.filter(formula::equals).isPresent()) {
      return false;
    }
    try {
      Outcome outcome = reference.solve(formula, Query.UNLIMITED, Deadline.after(limit));
      if (outcome instanceof Outcome.Satisfiable found) {
        witness = Optional.of(found.model());
      }
      undecided += outcome instanceof Outcome.Unknown ? 1 : 0;
    } catch (DeadlineException e) {
      Failures.stopIfInterrupted();
      undecided++;
    }
    return isWitnessed(formula);
  }

  private boolean isWitnessed(Formula formula) {
    return witness.filter(it -> it.vars() == formula.vars() && it.satisfies(formula)).isPresent();
  }
}
