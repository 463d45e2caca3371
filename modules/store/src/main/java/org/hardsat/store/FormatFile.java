package org.hardsat.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.jspecify.annotations.Nullable;

/**
 * The JSON files that say what a folder holds, and in which format. A number rises only for a
 * change that an earlier release would misread; keys may be added without that.
 */
public enum FormatFile {
  DATASET("dataset.json", 1),
  STUDY("study.json", 1),
  EXPORT("export.json", 1),
  COMPARE("compare.json", 1);

  private static final String KEY = "format";
  private static final int MAX_BYTES = 1 << 24;

  private final String fileName;
  private final long format;

  FormatFile(String fileName, long format) {
    this.fileName = fileName;
    this.format = format;
  }

  /** Returns its name within a folder. */
  public String fileName() {
    return fileName;
  }

  /**
   * Returns all keys of a folder's file in order, unless it is missing or damaged.
   *
   * @throws HardsatException if it has a later format, whose files not even force may touch
   */
  public Optional<Map<String, @Nullable Object>> read(Path folder) {
    Path file = folder.resolve(fileName);
    if (!PlainFiles.taken(file)) {
      return Optional.empty();
    }
    Map<String, @Nullable Object> json;
    try (InputStream in = PlainFiles.open(file)) {
      json = JsonLines.object(in.readNBytes(MAX_BYTES)).orElseGet(LinkedHashMap::new);
    } catch (IOException e) {
      throw Failures.cannot("read", file, e);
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

  /**
   * Writes a folder's file with these keys, after that of the format. The caller holds its lock.
   *
   * @param synced whether to wait until the disk has it
   */
  public void write(Path folder, Map<String, ? extends @Nullable Object> keys, boolean synced)
      throws IOException {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put(KEY, format);
    json.putAll(keys);
    Drafts.write(folder.resolve(fileName), synced, out -> out.write(Json.document(json)));
  }
}
