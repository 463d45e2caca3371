package org.hardsat.solver.internal;

import org.hardsat.cnf.Deadline;

/** Checks a deadline once for every so much work, as reading the clock costs more than a step. */
public final class Pacer {
  private static final int STRIDE = 1 << 16;

  private final Deadline deadline;
  private long left;

  /** Creates a pacer whose first piece of work checks the deadline. */
  public Pacer(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Counts a step and its work, in visits of a literal or a word. */
  public void spend(long work) {
    left -= work + 1;
    if (left < 0) {
      left = STRIDE;
      deadline.check();
    }
  }
}
