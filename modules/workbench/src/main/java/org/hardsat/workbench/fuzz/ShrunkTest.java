package org.hardsat.workbench.fuzz;

import org.hardsat.cnf.Formula;

/**
 * A failed test, as far as it has been shrunk.
 *
 * @param failure the least test that has failed in the same way
 * @param state how far that is
 */
record ShrunkTest(FailedTest failure, State state) {
  /** How shrinking has ended. */
  enum State {
    MINIMAL("1-minimal"),
    UNFINISHED("not yet 1-minimal; hardsat shrink goes on from here"),
    UNDECIDED("perhaps not 1-minimal, as the reference left smaller formulas open"),
    ERRATIC("it does not fail on every run, or only after other formulas");

    private final String words;

    State(String words) {
      this.words = words;
    }
  }

  /** Returns its size and state in words. */
  String describe() {
    Formula formula = failure.test().formula();
    return counted(formula.vars(), "variable")
        + ", "
        + counted(formula.clauses(), "clause")
        + ", "
        + counted(formula.length(), "literal")
        + (failure.test().isPlain() ? "" : ", " + counted(failure.test().calls().size(), "call"))
        + "; "
        + state.words;
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
