package org.hardsat.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Predicate;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.internal.Codec;
import org.hardsat.cnf.io.internal.Pipes;

/**
 * Writes a file outside any dataset: whole or not at all, and never over another unasked. A pipe or
 * a device gets the bytes as they come.
 */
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
   * Writes a file, compressed as its name says, and any folders above it. A refusal comes before
   * the content is asked for.
   *
   * @param keep tells from what the writing found out whether the file is wanted after all
   */
  public static <T> T write(Path file, boolean force, Content<T> content, Predicate<T> keep) {
    Codec codec = Codec.forWriting(file.toString());
    return writeAsIs(
        file,
        force,
        out -> {
          // After a failure the data gets no end, so that a pipe's reader sees it as cut off.
          OutputStream text = new BufferedOutputStream(codec.compress(out));
          T result = content.writeTo(text);
          text.close();
          return result;
        },
        keep);
  }

  /** Does as {@link #write} for content that sees to its own compression. */
  public static <T> T writeAsIs(Path file, boolean force, Content<T> content, Predicate<T> keep) {
    if (Files.isDirectory(file)) {
      throw new HardsatException(file + " is a folder, not a regular file; choose another name");
    }
    try (OutputStream pipe = Pipes.open(file)) {
      return pipe == null ? writeDraft(file, force, content, keep) : content.writeTo(pipe);
    } catch (IOException | UncheckedIOException e) {
      throw Failures.cannot("write", file, e);
    }
  }

  @SuppressWarnings("try") // The lock is held, not called.
  private static <T> T writeDraft(Path file, boolean force, Content<T> content, Predicate<T> keep)
      throws IOException {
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
    }
  }

  private static void refuseIfTaken(Path file, boolean force) {
    if (!force && PlainFiles.taken(file)) {
      throw new HardsatException(
          file + " exists; choose another name, or replace it with the option force");
    }
  }
}
