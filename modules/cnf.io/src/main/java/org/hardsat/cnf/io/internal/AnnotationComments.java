package org.hardsat.cnf.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hardsat.cnf.Annotations;

/** Puts annotations into the comments that a reader takes for them, each less its {@code c}. */
public final class AnnotationComments {
  /** The comment after which every line like a name is one, and before which none is. */
  public static final String NAMES_HEADING = "variable names";

  private AnnotationComments() {}

  /** Returns the lines that other tools look for above the header: the task, and the names. */
  public static List<String> aboveHeader(Annotations annotations) {
    List<String> lines = new ArrayList<>();
    String task =
        (annotations.shown().isPresent() ? "p" : "") + (annotations.weights().isEmpty() ? "" : "w");
    if (!task.isEmpty()) {
      lines.add("t " + task + "mc");
    }
    if (!annotations.names().isEmpty()) {
      lines.add(NAMES_HEADING);
    }
    annotations
        .names()
        .forEach((v, name) -> lines.add(v + (annotations.isAuxiliary(v) ? "$ " : " ") + name));
    return lines;
  }

  /** Returns the other lines on variables, which counters take only once they know the size. */
  public static List<String> belowHeader(Annotations annotations) {
    List<String> lines = new ArrayList<>();
    int[] negated =
        annotations.names().keySet().stream()
            .mapToInt(Integer::intValue)
            .filter(annotations::isNegated)
            .toArray();
    if (negated.length > 0) {
      lines.add(listing("p negated ", negated));
    }
    annotations.shown().ifPresent(shown -> lines.add(listing("p show ", shown)));
    for (int v : annotations.weights().tailMap(1).keySet()) {
      lines.add("p weight " + v + " " + annotations.weight(v) + " 0");
      lines.add("p weight " + -v + " " + annotations.weight(-v) + " 0");
    }
    return lines;
  }

  /** Returns a line for each group of a formula with that many clauses, which count from 1. */
  public static List<String> groups(Annotations annotations, int clauses) {
    if (!annotations.hasGroups()) {
      return List.of();
    }
    Map<Integer, StringJoiner> lines = new TreeMap<>();
    for (int c = 0; c < clauses; c++) {
      if (annotations.group(c) > 0) {
        lines
            .computeIfAbsent(
                annotations.group(c),
                group -> new StringJoiner(" ", "p group " + group + " ", " 0"))
            .add(Integer.toString(c + 1));
      }
    }
    return lines.isEmpty()
        ? List.of("p group 0 0")
        : lines.values().stream().map(StringJoiner::toString).toList();
  }

  /** Returns every line, for a file that may have comments in one place only. */
  public static List<String> all(Annotations annotations, int clauses) {
    List<String> lines = new ArrayList<>(aboveHeader(annotations));
    lines.addAll(belowHeader(annotations));
    lines.addAll(groups(annotations, clauses));
    return lines;
  }

  private static String listing(String start, int[] variables) {
    return Arrays.stream(variables)
        .mapToObj(v -> v + " ")
        .collect(Collectors.joining("", start, "0"));
  }
}
