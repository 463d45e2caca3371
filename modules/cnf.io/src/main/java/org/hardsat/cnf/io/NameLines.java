package org.hardsat.cnf.io;

import java.util.HashMap;
import java.util.HashSet;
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
 * if they follow the heading, which makes every name that is written read back.
 */
final class NameLines {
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

  /** The number of a line of this shape that was too long to keep, or 0. */
  private long overlong;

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

  void addOverlong(long number) {
    overlong = number;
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

  /**
   * Adds the names, if that is what the lines are. It warns once of each kind of fault.
   *
   * @param negated the variables whose name is that of their negative literal
   */
  Annotations addTo(
      Annotations annotations, int vars, Set<Integer> negated, Consumer<String> warnings) {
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
    if (overlong > 0) {
      warnings.accept(
          String.format(
              "line %s: a name above the limit of %s KiB, ignored",
              overlong, AnnotationLines.MAX_NAME_LINE >> 10));
    }
    Map<Integer, String> names = new HashMap<>();
    Set<Integer> auxiliary = new HashSet<>();
    for (Line line : lines) {
      names.put(negated.contains(line.variable) ? -line.variable : line.variable, line.name);
      if (line.auxiliary) {
        auxiliary.add(line.variable);
      }
    }
    return annotations.withNames(names, auxiliary);
  }
}
