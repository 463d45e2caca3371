package org.hardsat.cnf;

/** Work stopped at its {@link Deadline}, with no result. */
public final class DeadlineException extends HardsatException {
  private static final long serialVersionUID = 1;

  /** Creates the exception, with a message that tells an interrupt from a time limit. */
  public DeadlineException() {
    super(
        Thread.currentThread().isInterrupted()
            ? "interrupted"
            : "the time limit ran out; raise Builder.timeout()");
  }
}
