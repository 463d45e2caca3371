package org.hardsat.cnf.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hardsat.cnf.Annotations;
import org.jspecify.annotations.Nullable;

/**
 * Tells the names of variables, {@code c 12 FEATURE_X}, from prose that starts with a number, such
 * as {@code c 925 nodes created}.
 *
 * <p>No standard marks the difference. A line is evidently a name if it stands in a list that
 * counts up by one, or is a single word. A file's lines are names if half of them are evident, or
 * if they follow {@link #HEADING}, which makes every name that is written read back.
 */
final class NameLines {
  /** The comment after which every line of this shape is a name, and before which none is. */
  static final String HEADING = "variable names";

  private static final Set<String> COUNTED =
      Set.of("variables", "vars", "clauses", "literals", "solutions", "models", "nodes", "edges");

  private static final class Line {
    final long number;
    final int variable;
    final String name;
    final boolean auxiliary;
    boolean listed;

    /** The number of another line that gives the variable another name, or 0. */
    long rival;

    Line(long number, int variable, String name, boolean auxiliary) {
      this.number = number;
      this.variable = variable;
      this.name = name;
      this.auxiliary = auxiliary;
    }

    boolean isEvident() {
      return listed
          || (name.chars().noneMatch(Character::isWhitespace)
              && name.chars().anyMatch(Character::isLetter)
              && !COUNTED.contains(name.toLowerCase(Locale.ROOT).replaceFirst("[.,;:]$", "")));
    }
  }

  private final Map<Integer, Line> byVariable = new TreeMap<>();

  /** The latest line, which is filed once the next has shown whether it is in a list. */
  private @Nullable Line latest;

  private boolean headed;

  /** Takes the heading. */
  void heading() {
    if (!headed) {
      headed = true;
      latest = null;
      byVariable.clear();
    }
  }

  void add(long number, int variable, String name, boolean auxiliary) {
    Line line = new Line(number, variable, name, auxiliary);
    line.listed = headed;
    if (latest != null && latest.variable == variable - 1) {
      latest.listed = true;
      line.listed = true;
    }
    fileLatest();
    latest = line;
  }

  private void fileLatest() {
    Line line = latest;
    latest = null;
    Line earlier = line == null ? null : byVariable.putIfAbsent(line.variable, line);
    if (line == null || earlier == null || earlier.name.equals(line.name)) {
      return;
    } else if (line.isEvident() && !earlier.isEvident()) {
      byVariable.put(line.variable, line);
    } else if (line.isEvident() && earlier.rival == 0) {
      earlier.rival = line.number;
    }
  }

  /** Adds the names, if that is what the lines are. It warns once of each kind of fault. */
  Annotations addTo(Annotations annotations, int vars, Consumer<String> warnings) {
    fileLatest();
    List<Line> lines = byVariable.values().stream().filter(l -> l.variable <= vars).toList();
    long evident = lines.stream().filter(Line::isEvident).count();
    if (!headed && (evident == 0 || 2 * evident < lines.size())) {
      return annotations;
    }
    byVariable.values().stream()
        .filter(line -> line.variable > vars && line.listed)
        .limit(1)
        .forEach(
            line ->
                warnings.accept(
                    String.format(
                        "line %s: a name for variable %s, but there are %s; such names are ignored",
                        line.number, line.variable, vars)));
    lines.stream()
        .filter(line -> line.rival > 0)
        .limit(1)
        .forEach(
            line ->
                warnings.accept(
                    String.format(
                        "line %s: a second name for variable %s; each variable keeps its first",
                        line.rival, line.variable)));
    Map<Integer, String> names = new HashMap<>();
    List<Integer> auxiliary = new ArrayList<>();
    for (Line line : lines) {
      names.put(line.variable, line.name);
      if (line.auxiliary) {
        auxiliary.add(line.variable);
      }
    }
    return annotations.withNames(names, auxiliary);
  }
}
