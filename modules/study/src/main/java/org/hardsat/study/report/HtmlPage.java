package org.hardsat.study.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.hardsat.study.file.ParameterValues;
import org.hardsat.study.file.View;
import org.hardsat.study.statistics.Estimate;
import org.hardsat.study.statistics.Verdict;

/** An HTML page that needs no other file. Every text that it is given stays text. */
final class HtmlPage {
  private final String title;
  private final StringBuilder body = new StringBuilder();

  HtmlPage(String title) {
    this.title = title;
    element("h1", "", title);
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}&&[^\n\t]]", "\uFFFD");
  }

  private static String html(String tag, String style, String text) {
    String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
    return "<" + tag + attribute + ">" + escape(text) + "</" + tag + ">";
  }

  /** Adds an element of a class, unless its text is empty. */
  void element(String tag, String style, String text) {
    if (!text.isEmpty()) {
      body.append(html(tag, style, text)).append('\n');
    }
  }

  /** Adds a table of plain cells. */
  void table(List<String> head, List<List<String>> lines) {
    grid(head, lines.stream().map(line -> line.stream().map(HtmlPage::escape).toList()).toList());
  }

  private void grid(List<String> head, List<List<String>> markup) {
    body.append("<div class=\"wide\"><table>\n<thead><tr>");
    head.forEach(name -> body.append(html("th", "", name)));
    body.append("</tr></thead>\n<tbody>\n");
    for (List<String> line : markup) {
      body.append("<tr><td>").append(String.join("</td><td>", line)).append("</td></tr>\n");
    }
    body.append("</tbody></table></div>\n");
  }

  /** Adds how many comparisons have each verdict, and what that means. */
  void verdicts(List<Verdict> verdicts) {
    List<List<String>> lines = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      int count = Collections.frequency(verdicts, verdict);
      if (count > 0) {
        lines.add(List.of(badge(verdict), Integer.toString(count), escape(verdict.meaning())));
      }
    }
    grid(List.of("verdict", "comparisons", "meaning"), lines);
  }

  private static String badge(Verdict verdict) {
    return html("span", "verdict " + verdict.word().replace(' ', '-'), verdict.word());
  }

  void add(Chart chart) {
    View.Plot plot = chart.plot();
    body.append("<figure>\n");
    element("h3", "", plot.frame().title());
    List<String> notes = new ArrayList<>(chart.notes());
    if (chart.curves().isEmpty()) {
      notes.add("This run has no values to draw.");
    } else {
      body.append("<div class=\"chart\"></div>\n<script type=\"application/json\">")
          .append(ChartJson.of(chart))
          .append("</script>\n");
    }
    if (chart.marks().anyMatch(mark -> mark.y().hasInterval())) {
      notes.add(
          plot.interval() == View.Interval.QUARTILES
              ? "Whiskers span the quartiles."
              : "Whiskers are 95% intervals.");
    }
    if (chart.marks().anyMatch(mark -> Double.isInfinite(mark.y().value()))) {
      notes.add("A triangle at the top is censored: a limit hides its value.");
    }
    if (chart
        .marks()
        .anyMatch(mark -> mark.y().censored() > 0 && Double.isFinite(mark.y().value()))) {
      notes.add(
          "A hollow point has censored instances; those with no value rank above all others.");
    }
    body.append("<figcaption>")
        .append(escape(plot.frame().about()))
        .append(' ')
        .append(html("span", "note", String.join(" ", notes)))
        .append("</figcaption>\n</figure>\n");
  }

  void add(ResultTable sheet) {
    View.Table table = sheet.table();
    element("h3", "", table.frame().title());
    element("p", "", table.frame().about());
    List<String> head = new ArrayList<>();
    table.by().forEach(term -> head.add(term.text()));
    head.add("rows");
    table.columns().forEach(term -> head.add(term.text()));
    List<List<String>> lines = new ArrayList<>();
    sheet
        .lines()
        .forEach(
            (key, cells) -> {
              List<String> line = new ArrayList<>();
              key.forEach(value -> line.add(escape(NumberText.key(value))));
              line.add(
                  Integer.toString(
                      cells.stream().mapToInt(it -> it.ours().count()).max().orElse(0)));
              cells.forEach(cell -> line.add(cell(cell)));
              lines.add(line);
            });
    grid(head, lines);
    if (!table.citation().values().isEmpty()
        && !table.citation().source().equals(table.frame().title())) {
      element("p", "note", "Published: " + table.citation().source());
    }
  }

  private static String cell(ResultTable.Cell cell) {
    Estimate ours = cell.ours();
    StringBuilder html = new StringBuilder(html("b", "", NumberText.shown(ours.value())));
    if (ours.hasInterval()) {
      String interval =
          " [" + NumberText.shown(ours.low()) + ", " + NumberText.shown(ours.high()) + "]";
      html.append(html("span", "note", interval));
    }
    if (ours.censored() > 0) {
      html.append(html("span", "note", " (" + ours.censored() + " censored)"));
    }
    cell.published()
        .ifPresent(
            claim ->
                html.append("<br>")
                    .append(
                        escape(
                            "published "
                                + claim.relation().sign()
                                + ParameterValues.text(claim.number())
                                + " "))
                    .append(badge(cell.verdict().orElseThrow())));
    return html.toString();
  }

  void writeTo(OutputStream out) throws IOException {
    String page =
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
            + " script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + html("title", "", title)
            + "\n<style>\n"
            + resource("report.css")
            + "</style>\n</head>\n<body>\n"
            + body
            + "<noscript><p>The charts need JavaScript.</p></noscript>\n<!--\n"
            + resource("echarts/NOTICE")
            + "-->\n<script>\n"
            + resource("echarts/echarts.min.js")
            + "\n</script>\n<script>\n"
            + resource("report.js")
            + "</script>\n</body>\n</html>\n";
    out.write(page.getBytes(StandardCharsets.UTF_8));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
