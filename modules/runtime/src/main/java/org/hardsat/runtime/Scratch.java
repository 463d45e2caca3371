package org.hardsat.runtime;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hardsat.store.Cleanups;
import org.hardsat.store.Failures;
import org.hardsat.store.PlainFiles;

/**
 * A folder that is removed with all that it holds.
 *
 * @param folder its absolute path
 */
public record Scratch(Path folder) implements Closeable {
  /** Makes one among the temporary files. */
  public static Scratch create() {
    Path parent = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      Scratch scratch = new Scratch(Files.createTempDirectory(parent, "hardsat-").toAbsolutePath());
      Cleanups.add(scratch);
      return scratch;
    } catch (IOException e) {
      throw Failures.cannot("write to", parent, e);
    }
  }

  @Override
  public void close() {
    try {
      PlainFiles.deleteAll(folder);
    } catch (IOException leftBehind) {
      // Litter must not hide the result of the work, or its failure.
    }
    Cleanups.remove(this);
  }
}
