package org.hardsat.engine.recipe;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.setting.Setting;
import org.hardsat.solver.SessionFactory;

/** Starts the clock for each formula. */
public final class Deadlines {
  private final Optional<Duration> limit;
  private final SessionFactory solver;
  private volatile boolean warm;

  @Inject
  Deadlines(Setting.Timeout timeout, SessionFactory solver) {
    this.limit = timeout.limit();
    this.solver = solver;
  }

  /** Returns the deadline of a formula whose work starts now, on this thread. */
  public Deadline start() {
    if (limit.isEmpty()) {
      return Deadline.none();
    } else if (!warm) {
      warmUp();
    }
    return Deadline.after(limit.get());
  }

  /** The first formula should not pay for loading the solver. */
  private void warmUp() {
    try {
      solver.open(Formula.of(1, new int[] {1}), Deadline.none()).close();
    } catch (HardsatException unavailable) {
      // The job may need no solver; if it does, its first query says the same.
    }
    warm = true;
  }
}
