package org.hardsat.study.report;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.internal.Censoring;
import org.hardsat.study.expression.Aggregate;
import org.hardsat.study.expression.ExtendedRange;
import org.hardsat.study.expression.Row;
import org.hardsat.study.expression.RowBuilder;
import org.hardsat.study.expression.Term;
import org.hardsat.study.file.ParameterValues;
import org.hardsat.study.file.View;
import org.hardsat.study.statistics.Estimate;
import org.hardsat.study.statistics.Estimator;

/** The page of a user's own formulas: how each field is spread, and every row. */
public final class FilesReport {
  /** Up to this many formulas get a bar each; more get a histogram. */
  private static final int FEW = 24;

  private static final int MOST_LINES = 2000;
  private static final int MOST_ENTRIES = 50_000;
  private static final List<String> SIZES = List.of("vars", "clauses");

  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Field.Type> types = new LinkedHashMap<>();
  private final Estimator estimator = new Estimator(0);
  private final HtmlPage page;

  private FilesReport(String title, List<String> columns, List<Fields> measured) {
    page = new HtmlPage(title);
    measured.forEach(fields -> rows.add(new RowBuilder().takeAll(fields.asMap()).build(0)));
    for (String column : columns) {
      boolean censored = rows.stream().anyMatch(row -> Censoring.covers(row.fields(), column));
      measured.stream()
          .flatMap(row -> row.get(column).stream())
          .findFirst()
          .map(ParameterValues::type)
          .or(() -> censored ? Optional.of(Field.Type.REAL) : Optional.empty())
          .ifPresent(type -> types.put(column, type));
    }
    types.remove("seed");
  }

  /** Writes the page of rows that have these columns. */
  public static void write(String title, List<String> columns, List<Fields> rows, OutputStream out)
      throws IOException {
    FilesReport report = new FilesReport(title, columns, rows);
    report.overview();
    report.charts();
    report.lines(columns);
    report.lists();
    report.page.writeTo(out);
  }

  private List<Term> fields(Field.Type type) {
    return types.keySet().stream()
        .filter(name -> types.get(name) == type)
        .map(name -> Term.of(name, type))
        .toList();
  }

  private void overview() {
    long censored = rows.stream().filter(Row::censored).count();
    long failed = rows.stream().filter(row -> row.fields().containsKey("error")).count();
    page.element("p", "", rows.size() + (rows.size() == 1 ? " formula." : " formulas."));
    page.element(
        "p",
        "alert",
        censored == 0
            ? ""
            : censored
                + " met a limit on time or work; the fields that it hides count as censored.");
    page.element("p", "alert", failed == 0 ? "" : failed + " failed; the last table says why.");
    List<List<String>> lines = new ArrayList<>();
    for (Term field : fields(Field.Type.REAL)) {
      Estimate median = estimator.estimate(field.summarised(Aggregate.MEDIAN).expression(), rows);
      List<String> line =
          new ArrayList<>(List.of(field.text(), median.count() + "", median.censored() + ""));
      line.add(withInterval(median));
      for (Aggregate aggregate : List.of(Aggregate.MEAN, Aggregate.MIN, Aggregate.MAX)) {
        line.add(NumberText.shown(value(field, aggregate)));
      }
      lines.add(line);
    }
    for (Term field : fields(Field.Type.BOOLEAN)) {
      long holds = rows.stream().filter(row -> row.value(field.expression()).equals(true)).count();
      Estimate share = estimator.value(field.summarised(Aggregate.SHARE).expression(), rows);
      lines.add(
          List.of(
              field.text(),
              share.count() + "",
              share.censored() + "",
              "true in " + holds,
              "",
              "",
              ""));
    }
    page.table(
        List.of("field", "rows", "censored", "median [95%]", "mean", "least", "most"), lines);
  }

  private static String withInterval(Estimate estimate) {
    String interval =
        " [" + NumberText.shown(estimate.low()) + ", " + NumberText.shown(estimate.high()) + "]";
    return NumberText.shown(estimate.value()) + (estimate.hasInterval() ? interval : "");
  }

  private double value(Term field, Aggregate aggregate) {
    return estimator.value(field.summarised(aggregate).expression(), rows).value();
  }

  /** Returns an axis that is logarithmic if the values span two orders of magnitude. */
  private View.Axis axis(Term field) {
    double[] known =
        rows.stream()
            .mapToDouble(row -> row.number(field.expression()))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return new View.Axis(
        field.text(),
        known.length > 0
            && known[0] > 0
            && ExtendedRange.divide(known[known.length - 1], known[0]) >= 100);
  }

  private boolean varies(Term field) {
    return value(field, Aggregate.MIN) < value(field, Aggregate.MAX);
  }

  private void charts() {
    page.element("h2", "", "Charts");
    Term size = Term.of("clauses", Field.Type.INTEGER);
    List<Term> numbers = fields(Field.Type.REAL);
    for (Term field : numbers) {
      String name = field.text();
      boolean measured = !SIZES.contains(name);
      if (!measured && !varies(field) && numbers.size() > SIZES.size()) {
        continue;
      }
      if (rows.size() <= FEW) {
        Term file = Term.of("file", Field.Type.TEXT);
        Term height = field.summarised(Aggregate.MAX).named(name);
        plot(
            name,
            "Shows " + name + " of each formula.",
            View.Kind.BAR,
            file,
            List.of(height),
            axis(field));
      } else {
        String about = "Shows how many formulas have each value of " + name + ".";
        plot(name, about, View.Kind.HISTOGRAM, field, List.of(), new View.Axis("formulas", false));
      }
      if (measured && rows.size() > 2 && varies(size) && varies(field)) {
        String about = "Shows how " + name + " goes with size, with a dot for each formula.";
        plot(name + " by clauses", about, View.Kind.SCATTER, size, List.of(field), axis(field));
      }
    }
    for (Term list : fields(Field.Type.LIST)) {
      // The values of literals are names, whose spread means nothing.
      if (!list.text().endsWith(".literals") && !isSpelledOut(list.text())) {
        String about =
            "Shows how the entries of " + list.text() + " are spread, over all formulas.";
        plot(
            list.text(),
            about,
            View.Kind.HISTOGRAM,
            list,
            List.of(),
            new View.Axis("entries", false));
      }
    }
  }

  private void plot(
      String title, String about, View.Kind kind, Term x, List<Term> ys, View.Axis y) {
    View.Frame frame = new View.Frame(title, about, List.of(), Term.ALL);
    View.Plot plot =
        new View.Plot(frame, kind, x, ys, List.of(), axis(x), y, View.Interval.NONE, false);
    page.add(Chart.of(plot, rows, estimator));
  }

  private void lines(List<String> columns) {
    page.element("h2", "", "Formulas");
    if (rows.size() > MOST_LINES) {
      page.element(
          "p",
          "note",
          "The first " + MOST_LINES + ", and those that failed. --format csv gives all.");
    }
    List<String> shown =
        columns.stream()
            .filter(name -> rows.stream().anyMatch(row -> row.fields().containsKey(name)))
            .toList();
    page.table(
        shown,
        IntStream.range(0, rows.size())
            .filter(r -> r < MOST_LINES || rows.get(r).fields().containsKey("error"))
            .mapToObj(r -> shown.stream().map(name -> cell(rows.get(r), name)).toList())
            .toList());
  }

  /** Returns whether a list holds names or groups, which a reader wants to see one by one. */
  private boolean isSpelledOut(String list) {
    return list.endsWith(".groups")
        || rows.stream()
            .anyMatch(
                row ->
                    row.fields().get(list) instanceof List<?> items
                        && !items.isEmpty()
                        && items.get(0) instanceof String);
  }

  private void lists() {
    List<String> lists =
        fields(Field.Type.LIST).stream().map(Term::text).filter(this::isSpelledOut).toList();
    int room = MOST_ENTRIES;
    for (Row row : rows) {
      String heading = String.valueOf(row.fields().get("file"));
      for (String list : lists) {
        if (row.fields().get(list) instanceof List<?> items && !items.isEmpty()) {
          page.element("h2", "", heading);
          heading = "";
          page.table(
              List.of(list),
              items.stream().limit(room).map(item -> List.of(String.valueOf(item))).toList());
          room -= items.size();
          if (room < 0) {
            page.element(
                "p", "note", "The first " + MOST_ENTRIES + " entries. --format csv gives all.");
            return;
          }
        }
      }
    }
  }

  private static String cell(Row row, String name) {
    Object value = row.fields().get(name);
    if (value instanceof List<?> items) {
      return items.size() + " entries";
    } else if (value == null) {
      return Censoring.covers(row.fields(), name) ? "censored" : "–";
    }
    boolean rounded =
        value instanceof Double || (value instanceof BigInteger it && it.bitLength() > 128);
    return rounded ? NumberText.shown(ExtendedRange.of((Number) value)) : value.toString();
  }
}
