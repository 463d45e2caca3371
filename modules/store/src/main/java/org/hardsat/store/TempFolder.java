package org.hardsat.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder that is removed with all that it holds.
 *
 * @param folder its absolute path
 */
public record TempFolder(Path folder) implements Closeable {
  /** Makes one among the temporary files. */
  public static TempFolder create() {
    Path parent = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      TempFolder made =
          new TempFolder(Files.createTempDirectory(parent, "hardsat-").toAbsolutePath());
      Cleanups.add(made);
      return made;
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
