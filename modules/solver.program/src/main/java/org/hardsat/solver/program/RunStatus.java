package org.hardsat.solver.program;

import java.util.Locale;

/** How a run of a solver ended. */
public enum RunStatus {
  /** It gave a model that holds, or said that there is none. */
  SOLVED,
  /** It gave a model that does not hold. */
  WRONG,
  /** It said that it does not know. */
  UNKNOWN,
  /** It ran out of processor time, or of time on the clock. */
  TIMEOUT,
  /** It ran out of memory. */
  MEMOUT,
  /** A signal ended it, or its exit code tells of an error. */
  CRASH,
  /** It gave no answer, or one that makes no sense. */
  RUBBISH,
  /** It printed too much. */
  FLOOD,
  /** It had too many processes at once. */
  FORKS,
  /** It could not be started. */
  MISSING;

  /** Returns it as users read it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
