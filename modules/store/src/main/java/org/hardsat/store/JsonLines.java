package org.hardsat.store;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link Journal} a line at a time. It ends before a line that has no end, as a kill or a
 * run at work leaves, or that has a zero byte, as a loss of power does.
 */
public final class JsonLines implements Closeable {
  /** As much as {@code verify} takes. */
  private static final int LONGEST_LINE = 64 << 20;

  private final Path file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final ByteArrayOutputStream pieces = new ByteArrayOutputStream();
  private byte[] line = {};
  private int position;
  private int limit;

  /** Opens a file. One that is missing has no lines. */
  public JsonLines(Path file) throws IOException {
    this.file = file;
    this.in = PlainFiles.taken(file) ? PlainFiles.open(file) : InputStream.nullInputStream();
  }

  /** Goes to the next line, and returns whether there is one. */
  public boolean advance() throws IOException {
    pieces.reset();
    while (true) {
      int start = position;
      for (; position < limit && buffer[position] != 0; position++) {
        if (buffer[position] == '\n') {
          pieces.write(buffer, start, ++position - start);
          line = pieces.toByteArray();
          return true;
        }
      }
      if (position < limit) {
        return false;
      }
      pieces.write(buffer, start, limit - start);
      if (pieces.size() > LONGEST_LINE) {
        throw new HardsatException(
            file + " has a line above the limit of " + (LONGEST_LINE >> 20) + " MiB; remove it");
      }
      Failures.stopIfInterrupted();
      position = 0;
      limit = Math.max(0, in.read(buffer));
      if (limit == 0) {
        return false;
      }
    }
  }

  /** Returns the line with its end. */
  public byte[] bytes() {
    return line;
  }

  /** Returns the line's object, unless it holds anything else. */
  public Optional<Map<String, @Nullable Object>> object() {
    return object(line);
  }

  static Optional<Map<String, @Nullable Object>> object(byte[] text) {
    return Json.object(text)
        .map(
            object -> {
              Map<String, @Nullable Object> keyed = new LinkedHashMap<>();
              object.forEach((key, value) -> keyed.put(key.toString(), value));
              return keyed;
            });
  }

  /** Returns the keys of an object that a row can hold: all but those with objects within. */
  public static Fields flat(Map<String, @Nullable Object> object) {
    Map<String, @Nullable Object> flat = new LinkedHashMap<>(object);
    flat.values().removeIf(JsonLines::hasObject);
    return Fields.copyOf(flat);
  }

  private static boolean hasObject(@Nullable Object value) {
    return value instanceof Map
        || (value instanceof List<?> items && items.stream().anyMatch(JsonLines::hasObject));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
