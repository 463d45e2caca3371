package org.hardsat.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hardsat.store.Json;
import org.jspecify.annotations.Nullable;

/** An HTML page that needs no other file. Every text that it is given stays text. */
public class Page {
  private final String title;
  private final StringBuilder body = new StringBuilder();

  /** Starts a page. */
  public Page(String title) {
    this.title = title;
    body.append(html("h1", "", title)).append('\n');
  }

  /** Returns text as markup. */
  protected static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}&&[^\n\t]]", "\uFFFD");
  }

  /** Returns the markup of an element with text. */
  protected static String html(String tag, String style, String text) {
    String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
    return "<" + tag + attribute + ">" + escape(text) + "</" + tag + ">";
  }

  /** Adds an element of a class, unless its text is empty. */
  public final void element(String tag, String style, String text) {
    if (!text.isEmpty()) {
      body.append(html(tag, style, text)).append('\n');
    }
  }

  /** Adds a table of plain cells. */
  public final void table(List<String> head, List<List<String>> lines) {
    grid(head, lines.stream().map(line -> line.stream().map(Page::escape).toList()).toList());
  }

  /** Adds a table whose cells are markup. */
  protected final void grid(List<String> head, List<List<String>> markup) {
    body.append("<div class=\"wide\"><table>\n<thead><tr>");
    head.forEach(name -> body.append(html("th", "", name)));
    body.append("</tr></thead>\n<tbody>\n");
    for (List<String> line : markup) {
      body.append("<tr><td>").append(String.join("</td><td>", line)).append("</td></tr>\n");
    }
    body.append("</tbody></table></div>\n");
  }

  /**
   * Adds a chart.
   *
   * @param chart as {@code report.js} reads it, or empty if there is nothing to draw
   */
  public final void figure(
      String title, Map<String, ? extends @Nullable Object> chart, String about, String note) {
    body.append("<figure>\n");
    element("h3", "", title);
    if (!chart.isEmpty()) {
      // No text may end the element that holds it.
      String json = new String(Json.line(chart), StandardCharsets.UTF_8).strip();
      body.append("<div class=\"chart\"></div>\n<script type=\"application/json\">")
          .append(json.replace("<", "\\u003c"))
          .append("</script>\n");
    }
    body.append("<figcaption>")
        .append(escape(about))
        .append(' ')
        .append(html("span", "note", note))
        .append("</figcaption>\n</figure>\n");
  }

  /** Writes the page. */
  public final void writeTo(OutputStream out) throws IOException {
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
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
