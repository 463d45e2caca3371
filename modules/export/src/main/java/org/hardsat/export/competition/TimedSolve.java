package org.hardsat.export.competition;

import java.time.Duration;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.store.Failures;

/**
 * How a solver fared on an instance, against the time that a rule gives it.
 *
 * @param result how the run ended
 * @param error why it gave no answer, if it failed
 */
record TimedSolve(Result result, Optional<String> error) {
  static final TimedSolve NOT_RUN = new TimedSolve(Result.UNKNOWN, Optional.empty());

  /** How a run ended. */
  enum Result {
    SOLVED,
    /** The rule's whole time passed. */
    OUTLASTED,
    /** A shorter time passed. */
    STOPPED,
    /** It failed, or never began. */
    UNKNOWN
  }

  static TimedSolve of(
      SessionFactory solver, BenchmarkFile source, Duration limit, Duration ruleTime) {
    try {
      Formula formula = new DimacsReader().read(source.path());
      try (Session session = solver.open(formula, Deadline.after(limit))) {
        session.solve(Query.whole()).findModel();
        return new TimedSolve(Result.SOLVED, Optional.empty());
      }
    } catch (DeadlineException e) {
      Failures.stopIfInterrupted();
      return new TimedSolve(
          limit.equals(ruleTime) ? Result.OUTLASTED : Result.STOPPED, Optional.empty());
    } catch (HardsatException e) {
      Failures.stopIfInterrupted();
      return new TimedSolve(Result.UNKNOWN, Optional.of(Failures.of(source.toString(), e)));
    }
  }

  boolean solved() {
    return result == Result.SOLVED;
  }

  boolean outlasted() {
    return result == Result.OUTLASTED;
  }

  boolean timedOut() {
    return result == Result.OUTLASTED || result == Result.STOPPED;
  }
}
