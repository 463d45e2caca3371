package org.hardsat.analysis.redundancy;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/**
 * Writes clauses by the names of their variables, as in {@code 3: !"Logging to a file" | Logging}.
 * The clause's number, from 1, comes first, and a variable with no name goes by its number.
 */
final class NamedClauses {
  /** A name that needs no quotes: it is no number, and has no blank or sign of this notation. */
  private static final Pattern PLAIN = Pattern.compile("(?![0-9]+$)[^\\p{Z}!|\"\\\\]+");

  private NamedClauses() {}

  /** Returns the clauses that a measure has marked with 1, unless it did not apply. */
  static Fields of(Field field, Subject subject, Fields measured, String marks) {
    if (measured.get(marks).isEmpty()) {
      return Fields.empty();
    }
    long[] marked = measured.getLongs(marks).orElseThrow();
    List<String> texts = new ArrayList<>();
    Pacer pacer = new Pacer(subject.deadline());
    for (int c = 0; c < marked.length; c++) {
      if (marked[c] == 1) {
        pacer.spend(subject.formula().width(c));
        texts.add(text(subject.formula(), c));
      }
    }
    return Fields.of(field, texts);
  }

  private static String text(Formula formula, int clause) {
    Annotations annotations = formula.annotations();
    StringJoiner text = new StringJoiner(" | ", (clause + 1) + ": ", "");
    text.setEmptyValue((clause + 1) + ": ()");
    for (int literal : formula.clause(clause)) {
      int variable = Math.abs(literal);
      String name = annotations.names().get(variable);
      boolean denied = annotations.isNegated(variable) ? literal > 0 : literal < 0;
      text.add((denied ? "!" : "") + (name == null ? Integer.toString(variable) : quoted(name)));
    }
    return text.toString();
  }

  private static String quoted(String name) {
    return PLAIN.matcher(name).matches()
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
