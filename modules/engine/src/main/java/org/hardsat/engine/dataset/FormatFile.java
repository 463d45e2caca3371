package org.hardsat.engine.dataset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.rows.Json;
import org.jspecify.annotations.Nullable;

/**
 * The JSON file that says what a folder holds, and in which format. The number rises only for a
 * change that an earlier release would misread; keys may be added without that.
 *
 * @param format the number that this release reads and writes
 */
public record FormatFile(long format) {
  private static final String KEY = "format";
  private static final int MAX_BYTES = 1 << 24;

  /**
   * Returns all keys of a file in order, unless it is missing or damaged.
   *
   * @throws HardsatException if it has a later format, whose files not even force may touch
   */
  public Optional<Map<String, @Nullable Object>> read(Path file) throws IOException {
    if (!PlainFiles.taken(file)) {
      return Optional.empty();
    }
    Map<String, @Nullable Object> json;
    try (InputStream in = PlainFiles.open(file)) {
      json = JsonLines.object(in.readNBytes(MAX_BYTES)).orElseGet(LinkedHashMap::new);
    }
    if (!(json.get(KEY) instanceof Long found) || found < format) {
      return Optional.empty();
    } else if (found > format) {
      throw new HardsatException(
          String.format(
              "%s has format %s, and this release knows format %s; use a later release of hardsat",
              file, found, format));
    }
    return Optional.of(json);
  }

  /** Returns the text of a file with these keys, after that of the format. */
  public byte[] text(Map<String, ? extends @Nullable Object> keys) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put(KEY, format);
    json.putAll(keys);
    return Json.document(json);
  }
}
