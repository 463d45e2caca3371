package org.hardsat.engine.dataset;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Predicate;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.work.Failures;

/** Writes a file outside any dataset: whole or not at all, and never over another unasked. */
public final class WholeFile {
  /**
   * What goes into a file.
   *
   * @param <T> what writing it finds out
   */
  public interface Content<T> {
    /** Writes it. */
    T writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /**
   * Writes a file, and any folders above it. A refusal comes before the content is asked for.
   *
   * @param keep tells from what the writing found out whether the file is wanted after all
   */
  @SuppressWarnings("try") // The lock is held, not called.
  public static <T> T write(Path file, boolean force, Content<T> content, Predicate<T> keep) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new HardsatException(file + " is not a regular file; choose another name");
    }
    try (Lock lock =
        Lock.ofFile(file, Duration.ZERO, () -> Files.deleteIfExists(Drafts.of(file)))) {
      refuseIfTaken(file, force);
      T result;
      try (OutputStream out = Drafts.create(file)) {
        result = content.writeTo(out);
      }
      if (keep.test(result)) {
        refuseIfTaken(file, force);
        if (PlainFiles.taken(file)) {
          Drafts.sync(file);
        }
        Drafts.publish(file);
      }
      return result;
    } catch (IOException | UncheckedIOException e) {
      throw Failures.cannot("write", file, e);
    }
  }

  private static void refuseIfTaken(Path file, boolean force) {
    if (!force && PlainFiles.taken(file)) {
      throw new HardsatException(file + " exists; choose another name, or replace it with --force");
    }
  }
}
