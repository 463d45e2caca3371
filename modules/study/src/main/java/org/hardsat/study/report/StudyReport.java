package org.hardsat.study.report;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hardsat.extension.Fields;
import org.hardsat.store.InOrder;
import org.hardsat.store.RowFormat;
import org.hardsat.store.RowWriter;
import org.hardsat.study.expression.ExtendedRange;
import org.hardsat.study.expression.Row;
import org.hardsat.study.file.Overrides;
import org.hardsat.study.file.ParameterValues;
import org.hardsat.study.file.Study;
import org.hardsat.study.file.View;
import org.hardsat.study.run.PartRows;
import org.hardsat.study.run.StudyFolder;
import org.hardsat.study.statistics.Estimate;
import org.hardsat.study.statistics.Estimator;
import org.hardsat.study.statistics.Published;
import org.hardsat.study.statistics.Verdict;
import org.jspecify.annotations.Nullable;

/** Writes the results of a study: its rows, its statistics, its comparisons and its page. */
public final class StudyReport {
  private static final List<String> SUMMARY =
      List.of("part", "view", "series", "at", "value", "low", "high", "rows", "censored");
  private static final List<String> COMPARISON =
      List.of("source", "quantity", "published", "measured", "low", "high", "verdict");

  private final Study study;
  private final List<PartRows> parts;
  private final Estimator estimator;
  private final List<Fields> summary = new ArrayList<>();
  private final List<Fields> comparison = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();

  private StudyReport(Study study, List<PartRows> parts) {
    this.study = study;
    this.parts = parts;
    this.estimator = new Estimator(study.seed());
  }

  /** Writes the files, working on that many views at once, and returns every verdict. */
  public static List<Verdict> write(
      StudyFolder folder, Study study, Overrides options, List<PartRows> parts, int jobs) {
    StudyReport report = new StudyReport(study, parts);
    folder.write(StudyFolder.RESULTS, report::writeResults);
    HtmlPage page = report.page(options, jobs);
    folder.write(StudyFolder.SUMMARY, out -> csv(SUMMARY, report.summary.iterator(), out));
    if (report.comparison.isEmpty()) {
      folder.delete(StudyFolder.COMPARISON);
    } else {
      folder.write(
          StudyFolder.COMPARISON, out -> csv(COMPARISON, report.comparison.iterator(), out));
    }
    folder.write(StudyFolder.REPORT, page::writeTo);
    return report.verdicts;
  }

  private void writeResults(OutputStream out) throws IOException {
    Set<String> columns = new LinkedHashSet<>();
    parts.forEach(part -> columns.addAll(part.part().fields().keySet()));
    parts.forEach(part -> part.rows().forEach(row -> columns.addAll(row.fields().keySet())));
    Stream<Fields> rows =
        parts.stream().map(PartRows::rows).flatMap(List::stream).map(StudyReport::cells);
    csv(List.copyOf(columns), rows.iterator(), out);
  }

  private static Fields cells(Row row) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>(row.fields());
    cells.replaceAll((name, value) -> value instanceof BigDecimal it ? it.toString() : value);
    return Fields.copyOf(cells);
  }

  private static void csv(List<String> columns, Iterator<Fields> rows, OutputStream out)
      throws IOException {
    RowWriter writer = RowFormat.CSV.open(columns, out);
    while (rows.hasNext()) {
      writer.write(rows.next());
    }
    writer.finish();
  }

  private HtmlPage page(Overrides options, int jobs) {
    List<View> views =
        Stream.concat(
                study.parts().stream().flatMap(it -> it.views().stream()), study.views().stream())
            .toList();
    List<Object> worked = new ArrayList<>();
    InOrder.run(views.size(), jobs, at -> workOut(views.get((int) at)), (it, at) -> worked.add(it));
    worked.forEach(this::tabulate);
    HtmlPage page = new HtmlPage(study.title());
    page.element("p", "", study.about());
    page.element(
        "p", "note", "Run with " + options.options() + ". The seed is " + study.seed() + ".");
    page.table(
        List.of("part", "rows", "censored", "state"),
        parts.stream()
            .map(
                part ->
                    List.of(
                        part.part().name(),
                        Integer.toString(part.rows().size()),
                        Long.toString(part.censored()),
                        state(part)))
            .toList());
    if (!verdicts.isEmpty()) {
      page.verdicts(verdicts);
      page.element(
          "p",
          "note",
          "Brackets hold 95% intervals, so about one comparison in twenty differs by chance.");
    }
    Iterator<Object> next = worked.iterator();
    for (PartRows part : parts) {
      page.element("h2", "", part.part().title());
      page.element("p", "", part.part().about());
      page.element("p", "alert", part.complete() ? "" : "This part is " + state(part) + ".");
      for (int v = 0; v < part.part().views().size(); v++) {
        Object view = next.next();
        if (!part.usable().isEmpty()) {
          add(page, view);
        }
      }
    }
    page.element("h2", "", next.hasNext() ? "Across the parts" : "");
    next.forEachRemaining(view -> add(page, view));
    return page;
  }

  private static String state(PartRows part) {
    long failed = part.rows().stream().filter(row -> row.fields().containsKey("error")).count();
    if (part.complete()) {
      return failed == 0 ? "complete" : "complete, but " + failed + " could not be read";
    }
    return part.rows().isEmpty()
        ? "not run"
        : "incomplete, with " + part.rows().size() + " of " + part.wanted() + " rows";
  }

  private Object workOut(View view) {
    List<Row> rows =
        parts.stream()
            .filter(part -> view.frame().parts().contains(part.part().name()))
            .flatMap(part -> part.usable().stream())
            .toList();
    return view instanceof View.Plot plot
        ? Chart.of(plot, rows, estimator)
        : ResultTable.of((View.Table) view, rows, estimator);
  }

  private static void add(HtmlPage page, Object view) {
    if (view instanceof Chart chart) {
      page.add(chart);
    } else {
      page.add((ResultTable) view);
    }
  }

  private void tabulate(Object view) {
    if (view instanceof Chart chart && chart.plot().kind() != View.Kind.SCATTER) {
      for (Chart.Curve curve : chart.curves()) {
        for (Chart.Mark mark : curve.marks()) {
          summarise(chart.plot(), curve.name(), mark.x(), mark.y());
        }
      }
    } else if (view instanceof ResultTable sheet) {
      sheet.verdicts().forEach(verdicts::add);
      sheet.lines().forEach((key, cells) -> tabulate(sheet.table(), key, cells));
    }
  }

  private void tabulate(View.Table table, List<Object> key, List<ResultTable.Cell> cells) {
    String group = RowGroups.name(table.by(), key);
    for (int c = 0; c < cells.size(); c++) {
      ResultTable.Cell cell = cells.get(c);
      String column = table.columns().get(c).text();
      if (cell.ours().count() > 0) {
        summarise(table, column, group, cell.ours());
      }
      Published claim = cell.published().orElse(null);
      if (claim != null) {
        boolean plain = claim.relation() == Published.Relation.EQUAL;
        comparison.add(
            Fields.of("source", table.citation().source())
                .with("quantity", group.isEmpty() ? column : column + " (" + group + ")")
                .with(
                    "published",
                    plain
                        ? (Object) claim.number()
                        : claim.relation().sign() + ParameterValues.text(claim.number()))
                .withAll(numbers("measured", cell.ours()))
                .with("verdict", cell.verdict().orElseThrow().word()));
      }
    }
  }

  private void summarise(View view, String series, Object at, Estimate estimate) {
    summary.add(
        Fields.of("part", String.join(" ", view.frame().parts()))
            .with("view", view.frame().title())
            .with("series", series)
            .with(
                "at",
                at instanceof Double x && ExtendedRange.isExtended(x) ? NumberText.kept(x) : at)
            .withAll(numbers("value", estimate))
            .with("rows", estimate.count())
            .with("censored", estimate.censored()));
  }

  private static Fields numbers(String name, Estimate estimate) {
    return Fields.of(name, NumberText.kept(estimate.value()))
        .with("low", NumberText.kept(estimate.low()))
        .with("high", NumberText.kept(estimate.high()));
  }
}
