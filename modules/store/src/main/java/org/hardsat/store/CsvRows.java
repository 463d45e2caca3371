package org.hardsat.store;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.hardsat.extension.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Comma-separated values, quoted as in RFC 4180. Null is an empty cell and a list is a JSON array.
 * Text that a spreadsheet would take for a formula gets a leading apostrophe.
 */
final class CsvRows implements RowWriter {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  /** A number that no field can hold comes as text. Its sign starts no formula. */
  private static final Pattern BEYOND_DOUBLE = Pattern.compile("-\\d(\\.\\d+)?E[+-]\\d{3,}");

  private final List<String> columns;
  private final Writer out;

  CsvRows(List<String> columns, OutputStream out) throws IOException {
    this.columns = columns;
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    this.out.write(String.join(",", columns.stream().map(CsvRows::cell).toList()) + "\n");
  }

  @Override
  public void write(Fields row) throws IOException {
    for (int c = 0; c < columns.size(); c++) {
      out.write(c == 0 ? "" : ",");
      out.write(cell(row.get(columns.get(c)).orElse(null)));
    }
    out.write('\n');
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      boolean formula =
          (startsFormula(text) || startsFormula(text.stripLeading()))
              && !BEYOND_DOUBLE.matcher(text).matches();
      return quoted(formula ? "'" + text : text);
    } else if (value instanceof List<?> items) {
      StringJoiner array = new StringJoiner(",", "[", "]");
      for (Object item : items) {
        array.add(
            item instanceof String text
                ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
                : item == null ? "null" : cell(item));
      }
      return quoted(array.toString());
    } else if (value instanceof Double number) {
      return NumberOutput.toString(number, true);
    }
    return value == null ? "" : value.toString();
  }

  private static boolean startsFormula(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
  }

  private static String quoted(String text) {
    for (int i = 0; i < text.length(); i++) {
      // Some spreadsheets also split at semicolons and tabs.
      if (",\"\r\n;\t".indexOf(text.charAt(i)) >= 0) {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
