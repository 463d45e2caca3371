package org.hardsat.solver.program;

/** A program gave no usable answer. The message goes on from its name: "printed two answers". */
final class RunFailure extends Exception {
  private static final long serialVersionUID = 1;

  private final RunStatus status;

  RunFailure(RunStatus status, String message) {
    super(message);
    this.status = status;
  }

  /** Creates the failure of an answer that makes no sense. */
  RunFailure(String message) {
    this(RunStatus.RUBBISH, message);
  }

  RunStatus status() {
    return status;
  }
}
