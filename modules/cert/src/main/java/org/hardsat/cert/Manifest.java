package org.hardsat.cert;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;
import org.hardsat.cnf.Deadline;
import org.hardsat.extension.Fields;

/** Reads {@code manifest.jsonl} a row at a time. */
final class Manifest {
  static final String NAME = "manifest.jsonl";

  /** The most bytes in one row. */
  static final int MAX_ROW = 64 << 20;

  private Manifest() {}

  /** Hands out each row with its line's number, and each line that is no row with the cause. */
  static void read(InputStream in, ObjLongConsumer<Fields> rows, BiConsumer<Long, String> faults)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    ByteArrayOutputStream row = new ByteArrayOutputStream();
    long line = 1;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      Deadline.none().check();
      int start = 0;
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          row.write(buffer, start, i - start);
          parse(row.toByteArray(), line++, rows, faults);
          row.reset();
          start = i + 1;
        }
      }
      row.write(buffer, start, count - start);
      if (row.size() > MAX_ROW) {
        throw new IOException(
            "line " + line + " is above the limit of " + (MAX_ROW >> 20) + " MiB");
      }
    }
    if (row.size() > 0) {
      faults.accept(line, "a torn row, with no end of line; run the dataset's command again");
    }
  }

  private static void parse(
      byte[] text, long line, ObjLongConsumer<Fields> rows, BiConsumer<Long, String> faults) {
    Fields row;
    try {
      row = StrictJson.object(text);
    } catch (IOException e) {
      String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : "" + e;
      faults.accept(line, "a torn or damaged row: " + cause);
      return;
    }
    rows.accept(row, line);
  }
}
