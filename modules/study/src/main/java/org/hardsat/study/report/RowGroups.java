package org.hardsat.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.hardsat.store.Failures;
import org.hardsat.study.expression.Operators;
import org.hardsat.study.expression.Row;
import org.hardsat.study.expression.Term;
import org.hardsat.study.file.View;

/** Selects the rows of a view, and splits them. */
final class RowGroups {
  private RowGroups() {}

  /** Returns the rows that a view shows: one for each element if it reads list fields. */
  static List<Row> select(View view, List<Row> rows) {
    List<String> lists =
        view.terms().flatMap(term -> term.expression().lists()).distinct().toList();
    List<Row> selected = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Failures.stopIfInterrupted();
      Row row = rows.get(r);
      int elements = 1;
      for (String list : lists) {
        elements =
            Math.max(elements, row.fields().get(list) instanceof List<?> all ? all.size() : 0);
      }
      for (Row one : lists.isEmpty() ? List.of(row) : row.elements(elements, r)) {
        if (one.mayMeet(view.frame().where().expression())) {
          selected.add(one);
        }
      }
    }
    return selected;
  }

  /** Splits rows by the values of terms. Numbers rise, and text keeps the order that it came in. */
  static Map<List<Object>, List<Row>> split(List<Row> rows, List<Term> by) {
    Map<List<Object>, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      List<Object> key = by.stream().map(term -> row.value(term.expression())).toList();
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
    Map<List<Object>, List<Row>> sorted = new LinkedHashMap<>();
    for (List<Object> key : sorted(groups.keySet())) {
      sorted.put(key, Objects.requireNonNull(groups.get(key)));
    }
    return sorted;
  }

  static List<List<Object>> sorted(Collection<List<Object>> keys) {
    Map<Object, Integer> seen = new HashMap<>();
    keys.forEach(key -> key.forEach(value -> seen.putIfAbsent(value, seen.size())));
    Comparator<Object> values =
        Comparator.comparingDouble(Operators::number)
            .thenComparing(value -> seen.getOrDefault(value, 0));
    return keys.stream()
        .sorted((a, b) -> Arrays.compare(a.toArray(), b.toArray(), values))
        .toList();
  }

  /** Returns the name of a group, such as {@code vars = 100, uniform}. */
  static String name(List<Term> by, List<Object> key) {
    StringJoiner name = new StringJoiner(", ");
    for (int i = 0; i < by.size(); i++) {
      Object value = key.get(i);
      if (value instanceof String text) {
        name.add(text);
      } else if (value != Row.Unknown.ABSENT || key.stream().allMatch(value::equals)) {
        name.add(by.get(i).text() + " = " + NumberText.key(value));
      }
    }
    return name.toString();
  }
}
