package org.hardsat.solver.testkit.calls;

import java.util.Locale;

/**
 * What a solver did wrong.
 *
 * @param kind the class of the fault
 * @param detail one line that goes on from the solver's name: "denied a model that exists"
 */
public record SolverFault(Kind kind, String detail) {
  /** The ways to fail. */
  public enum Kind {
    WRONG_ANSWER,
    FALSE_MODEL,
    WRONG_CORE,
    BAD_PROOF,
    GAVE_UP,
    CRASH,
    HANG,
    RUBBISH,
    FLOOD,
    MEMOUT,
    FORKS;

    /** Returns it as users read it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The solver said that a satisfiable query has no model. */
  public static final SolverFault DENIAL =
      new SolverFault(Kind.WRONG_ANSWER, "denied a model that exists");

  /**
   * Returns what two showings of one bug have in common. Crashes differ in their signal, exit code,
   * message and line of source, but not in the addresses and other numbers of a message.
   */
  public String signature() {
    if (kind != Kind.CRASH && kind != Kind.RUBBISH) {
      return kind.word();
    }
    return kind.word()
        + " "
        + detail
            .replaceAll("^gave '.*' as", "gave")
            .replaceAll("0x\\p{XDigit}+", "#")
            .replaceAll("(?<!\\d|signal |exit code |\\.[a-z]{1,4}:)-?\\d+", "#")
            .replaceAll("\\s+", " ");
  }
}
