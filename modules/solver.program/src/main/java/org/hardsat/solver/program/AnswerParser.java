package org.hardsat.solver.program;

import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.solver.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Reads a solver's answer in pieces of any size, in memory that depends on the formula alone.
 *
 * <p>The competition's form is a line {@code s SATISFIABLE}, {@code s UNSATISFIABLE} or {@code s
 * UNKNOWN}, and a model on lines that start with {@code v}, ended by 0. Other lines are skipped. A
 * result file may also be in MiniSat's form: {@code SAT}, {@code UNSAT} or {@code INDET}, then bare
 * literals. A variable that the model leaves out is false.
 */
final class AnswerParser {
  /** No word that means something is longer. */
  private static final int LONGEST_WORD = 24;

  private enum Status {
    SATISFIABLE,
    UNSATISFIABLE,
    UNKNOWN
  }

  /** What the next word of the line is taken for. */
  private enum Expected {
    KIND,
    STATUS,
    LITERAL,
    NOTHING
  }

  private final int vars;
  private final boolean isResultFile;
  private final long[] given;
  private final long[] values;
  private final StringBuilder word = new StringBuilder();
  private Expected expected = Expected.KIND;
  private @Nullable Status status;
  private boolean bareLiterals;
  private boolean modelStarted;
  private boolean modelEnded;

  AnswerParser(int vars, boolean isResultFile) {
    this.vars = vars;
    this.isResultFile = isResultFile;
    given = new long[Assignment.wordsFor(vars)];
    values = new long[given.length];
  }

  void read(byte[] bytes, int length) throws RunFailure {
    for (int i = 0; i < length; i++) {
      byte b = bytes[i];
      if (b == '\n' || b == '\r') {
        endWord();
        expected = bareLiterals ? Expected.LITERAL : Expected.KIND;
      } else if (b == ' ' || b == '\t') {
        endWord();
      } else if (expected != Expected.NOTHING && word.length() < LONGEST_WORD) {
        word.append(b > ' ' && b < 0x7f ? (char) b : '?');
      }
    }
  }

  /** Returns the answer, unless there was none. The model is not yet checked. */
  Optional<Outcome> finish() throws RunFailure {
    endWord();
    if (status == null) {
      return Optional.empty();
    }
    if (status == Status.SATISFIABLE && !modelEnded && (modelStarted || vars > 0)) {
      throw new RunFailure(
          modelStarted ? "gave a model that is cut off" : "said satisfiable and gave no model");
    }
    if (status == Status.UNSATISFIABLE && modelStarted) {
      throw new RunFailure("said unsatisfiable and gave a model");
    }
    return Optional.of(
        switch (status) {
          case SATISFIABLE -> new Outcome.Satisfiable(Assignment.fromWords(vars, values, 0));
          case UNSATISFIABLE -> new Outcome.Unsatisfiable();
          case UNKNOWN -> new Outcome.Unknown();
        });
  }

  private void endWord() throws RunFailure {
    if (word.isEmpty()) {
      return;
    }
    String text = word.toString();
    word.setLength(0);
    if (expected == Expected.LITERAL) {
      literal(text);
    } else if (expected == Expected.STATUS) {
      status(text);
    } else if (text.equals("s") || text.equals("v")) {
      expected = text.equals("s") ? Expected.STATUS : Expected.LITERAL;
    } else if (isResultFile && text.matches("SAT|UNSAT|INDET")) {
      status(text);
      bareLiterals = true;
      expected = Expected.LITERAL;
    } else {
      expected = Expected.NOTHING;
    }
  }

  private void status(String text) throws RunFailure {
    Status said =
        switch (text) {
          case "SATISFIABLE", "SAT" -> Status.SATISFIABLE;
          case "UNSATISFIABLE", "UNSAT" -> Status.UNSATISFIABLE;
          case "UNKNOWN", "INDETERMINATE", "INDET" -> Status.UNKNOWN;
          default -> throw new RunFailure("gave '" + text + "' as its answer");
        };
    if (status != null && status != said) {
      throw new RunFailure("gave two different answers");
    }
    status = said;
    expected = Expected.NOTHING;
  }

  private void literal(String text) throws RunFailure {
    long literal;
    try {
      literal = text.length() < LONGEST_WORD ? Long.parseLong(text) : Long.MAX_VALUE;
    } catch (NumberFormatException e) {
      literal = Long.MAX_VALUE;
    }
    if (literal < -vars || literal > vars) {
      throw new RunFailure("gave '" + text + "' as a literal of " + vars + " variables");
    }
    if (modelEnded) {
      throw new RunFailure("went on after the end of its model");
    }
    modelStarted = true;
    modelEnded = literal == 0;
    int v = (int) Math.abs(literal);
    long bit = 1L << v;
    if ((given[v >>> 6] & bit) != 0 && ((values[v >>> 6] & bit) != 0) != (literal > 0)) {
      throw new RunFailure("gave variable " + v + " both values");
    }
    given[v >>> 6] |= bit;
    values[v >>> 6] |= literal > 0 ? bit : 0;
  }
}
