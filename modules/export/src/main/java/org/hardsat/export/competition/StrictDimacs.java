package org.hardsat.export.competition;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.UsedVariables;

/** Checks for the strict form of DIMACS: comments, an exact header, and a clause on each line. */
final class StrictDimacs {
  private static final Pattern BLANKS = Pattern.compile("[ \t]+");

  private StrictDimacs() {}

  /** Describes where a text first departs from that form of the formula that was read from it. */
  static Optional<String> fault(BufferedReader text, Formula formula) throws IOException {
    UsedVariables used = new UsedVariables(formula, Deadline.none());
    Optional<String> gap = ForbiddenClauses.gap(used);
    if (gap.isPresent()) {
      return Optional.of(gap.get() + "; see pack --renumber");
    }
    long number = 1;
    String line = text.readLine();
    for (; line != null && line.startsWith("c"); line = text.readLine()) {
      Deadline.none().check();
      number++;
    }
    String header = "p cnf " + used.count() + " " + formula.clauses();
    if (line == null || !normal(line).equals(header)) {
      return Optional.of("line " + number + " is not the header " + header);
    }
    StringBuilder clause = new StringBuilder();
    for (int c = 0; c < formula.clauses(); c++) {
      Deadline.none().check();
      clause.setLength(0);
      for (int i = formula.start(c); i < formula.end(c); i++) {
        clause.append(formula.literal(i)).append(' ');
      }
      clause.append('0');
      line = text.readLine();
      number++;
      if (line == null || !(line.contentEquals(clause) || normal(line).contentEquals(clause))) {
        return Optional.of("line " + number + " is not clause " + (c + 1) + " alone");
      }
    }
    return text.readLine() == null
        ? Optional.empty()
        : Optional.of("line " + (number + 1) + " follows the last clause");
  }

  private static String normal(String line) {
    return BLANKS.matcher(line).replaceAll(" ").trim();
  }
}
