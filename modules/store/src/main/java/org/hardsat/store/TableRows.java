package org.hardsat.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hardsat.extension.Fields;
import org.hardsat.extension.internal.Censoring;
import org.jspecify.annotations.Nullable;

/**
 * Aligned text. A single row is written downwards, a field on each line. Several rows are written
 * in columns, whose widths come from the first rows and only grow later, so that output never waits
 * for the last. An {@code error} follows the first cell in place of the rest, unless it came after
 * some sizes were known, and a null that a time limit caused reads {@code censored}.
 */
final class TableRows implements RowWriter {
  private static final int ROWS_FOR_WIDTHS = 1000;
  private static final int LIST_IN_COLUMN = 16;
  private static final int LINE = 100;
  private static final int LINES_OF_LIST = 8;
  private static final String ERROR = "error";
  private static final Set<String> IN_CELLS = Set.of(ERROR, Censoring.ROW, Censoring.FIELDS);

  private final List<String> columns;
  private final int[] widths;
  private final boolean[] numeric;
  private final Writer out;
  private final List<Fields> held = new ArrayList<>();
  private boolean started;

  TableRows(List<String> columns, OutputStream out) {
    this.columns = columns.stream().filter(column -> !IN_CELLS.contains(column)).toList();
    this.widths = this.columns.stream().mapToInt(String::length).toArray();
    this.numeric = new boolean[widths.length];
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
  }

  @Override
  public void write(Fields row) throws IOException {
    held.add(row);
    if (held.size() >= ROWS_FOR_WIDTHS) {
      writeColumns();
    }
  }

  @Override
  public void flush() throws IOException {
    if (started || held.size() > 1) {
      writeColumns();
    }
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    if (!started && held.size() == 1) {
      writeDownwards(held.remove(0).asMap());
    }
    flush();
  }

  private void writeColumns() throws IOException {
    List<List<String>> lines = new ArrayList<>();
    if (!started) {
      lines.add(columns);
      started = true;
    }
    for (Fields row : held) {
      lines.add(cells(row));
    }
    held.clear();
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < cells.size(); c++) {
        String cell = cells.get(c);
        if (c == widths.length) {
          line.append(cell);
          break;
        }
        String padding = " ".repeat(Math.max(0, widths[c] - cell.length()));
        line.append(numeric[c] ? padding : "").append(cell).append(numeric[c] ? "" : padding);
        line.append("  ");
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  private List<String> cells(Fields row) {
    Object error = row.get(ERROR).orElse(null);
    List<String> cells = new ArrayList<>(widths.length);
    boolean begun = error == null || row.get("clauses").isPresent();
    for (int c = 0; c < (begun ? widths.length : 1); c++) {
      Object value = row.get(columns.get(c)).orElse(null);
      cells.add(
          value instanceof List<?> items
              ? list(items, LIST_IN_COLUMN)
              : single(row.asMap(), columns.get(c)));
      widths[c] = Math.max(widths[c], cells.get(c).length());
      numeric[c] |= value instanceof Number;
    }
    if (error != null) {
      cells.add(ERROR + ": " + TerminalText.of(error));
    }
    return cells;
  }

  private void writeDownwards(Map<String, @Nullable Object> row) throws IOException {
    int indent = row.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    int room = Math.max(LIST_IN_COLUMN, LINE - indent);
    for (Map.Entry<String, @Nullable Object> field : row.entrySet()) {
      if ((field.getValue() == null && row.containsKey(ERROR))
          || field.getKey().equals(Censoring.FIELDS)) {
        continue;
      }
      String value =
          field.getValue() instanceof List<?> items
              ? wrapped(list(items, room * LINES_OF_LIST), room, indent)
              : single(row, field.getKey());
      out.write(field.getKey() + " ".repeat(indent - field.getKey().length()) + value + "\n");
    }
  }

  private static String single(Map<String, @Nullable Object> row, String field) {
    Object value = row.get(field);
    return value == null && Censoring.covers(row, field) ? Censoring.ROW : TerminalText.of(value);
  }

  /** Returns a list in brackets, with its length in place of the items beyond the room. */
  private static String list(List<?> items, int room) {
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < items.size(); i++) {
      String item = TerminalText.of(items.get(i));
      if (text.length() + item.length() > room) {
        return text + "... " + items.size() + " in all]";
      }
      // A text may have blanks of its own.
      String separator = items.get(i) instanceof String ? "; " : " ";
      text.append(item).append(i + 1 < items.size() ? separator : "");
    }
    return text.append(']').toString();
  }

  private static String wrapped(String words, int room, int indent) {
    StringBuilder text = new StringBuilder();
    int used = 0;
    for (String word : words.split(" ", -1)) {
      if (used > 0) {
        boolean fits = used + 1 + word.length() <= room;
        text.append(fits ? " " : "\n " + " ".repeat(indent));
        used = fits ? used + 1 : 1;
      }
      text.append(word);
      used += word.length();
    }
    return text.toString();
  }
}
