package org.hardsat.engine.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hardsat.engine.folder.ManifestReader;
import org.hardsat.engine.setting.Events;
import org.hardsat.extension.Fields;
import org.hardsat.extension.internal.Censoring;
import org.hardsat.store.Drafts;
import org.hardsat.store.InOrder;
import org.hardsat.store.Json;
import org.jspecify.annotations.Nullable;

/** Makes listed instances again, and swaps in a copy of the manifest that has their new rows. */
final class ManifestRepair {
  private ManifestRepair() {}

  /** Does so for rising indices, of which there may be none. */
  static void remake(long[] indices, InstanceFiles files, int jobs, RowCounter rows, Events events)
      throws IOException {
    if (indices.length == 0) {
      return;
    }
    events.progress().accept(0L, (long) indices.length);
    Drafts.write(
        files.layout().manifest(),
        true,
        draft -> {
          try (ManifestReader old = new ManifestReader(files.layout());
              OutputStream copy = new BufferedOutputStream(draft)) {
            InOrder.run(
                indices.length,
                jobs,
                position -> files.draft(indices[(int) position]),
                (row, position) -> {
                  replace(indices[(int) position], row, files, old, copy);
                  rows.add(row);
                  events.progress().accept(position + 1, (long) indices.length);
                });
            while (old.next().isPresent()) {
              copy.write(old.bytes());
            }
          }
        });
  }

  /** Copies the rows before an index, and then writes its new one. */
  private static void replace(
      long index, Fields row, InstanceFiles files, ManifestReader old, OutputStream copy) {
    try {
      ManifestReader.Row earlier = old.next().orElseThrow();
      for (; earlier.index() < index; earlier = old.next().orElseThrow()) {
        copy.write(old.bytes());
      }
      Map<String, @Nullable Object> renewed = new LinkedHashMap<>(row.asMap());
      if (row.get("error").isEmpty()) {
        files.publish(index, true);
        keepAddedKeys(earlier, renewed);
      }
      copy.write(Json.line(renewed));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A user or a later release may have added keys to a row. */
  private static void keepAddedKeys(ManifestReader.Row earlier, Map<String, @Nullable Object> row) {
    if (!earlier.failed()) {
      earlier
          .fields()
          .forEach(
              (key, value) -> {
                if (!row.containsKey(key) && !Censoring.isMark(key)) {
                  row.put(key, value);
                }
              });
    }
  }
}
