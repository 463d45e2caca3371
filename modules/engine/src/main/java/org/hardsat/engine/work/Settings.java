package org.hardsat.engine.work;

import java.time.Duration;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.Listener;
import org.hardsat.engine.Registry;

/**
 * How jobs are run. None of it changes the bytes of a formula.
 *
 * @param registry the extensions
 * @param solver answers every query
 * @param jobs how many formulas are worked on at once
 * @param timeout the time for each formula
 * @param maxTries how many candidates an instance may draw
 * @param lenient whether cut-off files are read
 * @param listener hears of progress
 */
public record Settings(
    Registry registry,
    ChosenSolver solver,
    int jobs,
    Optional<Duration> timeout,
    long maxTries,
    boolean lenient,
    Listener listener) {
  /** The default limit on candidates. A chance of 1 in 20,000 reaches it once in 10^10 times. */
  public static final long DEFAULT_MAX_TRIES = 500_000;

  /** Starts the clock for one formula. */
  public Deadline deadline() {
    return timeout.isPresent() ? Deadline.after(timeout.get()) : Deadline.none();
  }

  /** Loads the solver now if there is a time limit, which the first formula should not pay from. */
  public void loadSolverIfTimed() {
    if (timeout.isPresent()) {
      solver.warmUp();
    }
  }

  /** Reads an input, and passes its warnings on. */
  public Formula read(Source input) {
    return input.reading().read(lenient, listener::warning);
  }
}
