package org.hardsat.engine.folder;

import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.internal.Censoring;
import org.hardsat.store.JsonLines;
import org.jspecify.annotations.Nullable;

/** Reads a manifest a row at a time. */
public final class ManifestReader implements Closeable {
  /**
   * A row of a manifest.
   *
   * @param index the instance's index
   * @param fields all that it says
   */
  public record Row(long index, Map<String, @Nullable Object> fields) {
    public boolean failed() {
      return fields.containsKey("error");
    }

    /** Returns whether the instance ran out of time before it had a formula. */
    public boolean censored() {
      return failed() && Censoring.any(fields);
    }
  }

  private final DatasetLayout layout;
  private final JsonLines lines;
  private long rows;
  private long length;
  private long expected = -1;

  public ManifestReader(DatasetLayout layout) throws IOException {
    this.layout = layout;
    this.lines = new JsonLines(layout.manifest());
  }

  /**
   * Returns the next row, if there is one.
   *
   * @throws HardsatException if a line is not the row of the next index
   */
  public Optional<Row> next() throws IOException {
    if (!lines.advance()) {
      return Optional.empty();
    }
    Map<String, @Nullable Object> fields = lines.object().orElseGet(LinkedHashMap::new);
    if (!(fields.get("index") instanceof Long index)
        || index < 0
        || index > DatasetLayout.MAX_INDEX
        || (expected >= 0 && index != expected)
        || !(fields.containsKey("error") || layout.formulaName(index).equals(fields.get("file")))) {
      throw new HardsatException(
          layout.manifest()
              + ": line "
              + (rows + 1)
              + " is damaged; make the instances from there on again with Output.force()");
    }
    rows++;
    length += lines.bytes().length;
    expected = index + 1;
    return Optional.of(new Row(index, fields));
  }

  /** Returns the bytes of the last row, with its line end. */
  public byte[] bytes() {
    return lines.bytes();
  }

  /** Returns the number of bytes in all rows so far. */
  long length() {
    return length;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
