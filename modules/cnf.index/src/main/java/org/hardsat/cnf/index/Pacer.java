package org.hardsat.cnf.index;

import org.hardsat.cnf.Deadline;

/**
 * Counts work in steps, each about one visit to a literal, a clause or an edge. It checks a
 * deadline once for every so many, as reading the clock costs more than a step, and ends an {@link
 * #attempt} at the very step that passes its budget, so that the result is the same on every
 * machine.
 */
public final class Pacer {
  private static final int STRIDE = 1 << 16;

  private final Deadline deadline;
  private long limit = Long.MAX_VALUE;
  private long spent;
  private long nextCheck;

  /** Unwinds an attempt that has used up its steps. */
  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  /** Creates a pacer whose first piece of work checks the deadline. */
  public Pacer(Deadline deadline) {
    this.deadline = deadline;
  }

  /**
   * Returns a pacer that lets the first stride pass. A small formula is then indexed even after the
   * deadline, and a measure can still report the bounds that it reads off the index.
   */
  static Pacer lenient(Deadline deadline) {
    Pacer pacer = new Pacer(deadline);
    pacer.nextCheck = STRIDE;
    return pacer;
  }

  /** Returns the steps spent so far. */
  public long spent() {
    return spent;
  }

  /** Spends steps, and unwinds to the nearest {@link #attempt} if there are none left. */
  public void spend(long steps) {
    spent += steps;
    // Each call brings the check nearer, so that a loop over empty clauses reaches it too.
    if (spent >= --nextCheck) {
      check();
    }
  }

  private void check() {
    deadline.check();
    if (spent > limit) {
      throw new Exhausted();
    }
    nextCheck = Math.min(spent + STRIDE, limit);
  }

  /** Runs a task for at most that many steps, or as many as an enclosing attempt has left. */
  public void attempt(long steps, Runnable task) {
    long outer = limit;
    limit = spent + Math.min(steps, outer - spent);
    nextCheck = spent;
    try {
      task.run();
    } catch (Exhausted e) {
      // What the task found until then stands.
    } finally {
      limit = outer;
      nextCheck = spent;
    }
  }
}
