package org.hardsat.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Predicate;

/**
 * Writes a file under a hidden name beside it, so that its own name only ever holds it whole. The
 * caller holds a {@link Lock} that covers the file.
 */
public final class Drafts {
  /** What goes into a file. */
  public interface Content {
    /** Writes it. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final String SUFFIX = ".tmp";

  private Drafts() {}

  /** Returns the hidden name. */
  public static Path of(Path file) {
    return file.resolveSibling("." + file.getFileName() + SUFFIX);
  }

  /** Writes a file whole or not at all, over any that is there. */
  public static void write(Path file, Content content) throws IOException {
    write(file, false, content);
  }

  /** Does the same, and if it is to be synced, waits until the disk has it. */
  public static void write(Path file, boolean synced, Content content) throws IOException {
    Files.deleteIfExists(of(file));
    try {
      try (OutputStream out = create(file)) {
        content.writeTo(out);
      }
      if (synced) {
        sync(file);
      }
      publish(file);
    } finally {
      Files.deleteIfExists(of(file));
    }
  }

  /** Starts the draft of a file, of which there is none yet. */
  public static OutputStream create(Path file) throws IOException {
    // The process may be about to end, with its drafts removed already.
    Failures.stopIfInterrupted();
    return Files.newOutputStream(of(file), StandardOpenOption.CREATE_NEW);
  }

  /** Puts a draft on the disk, so that a loss of power cannot take both it and what it replaces. */
  public static void sync(Path file) throws IOException {
    try (FileChannel draft = FileChannel.open(of(file), StandardOpenOption.WRITE)) {
      draft.force(false);
    }
  }

  public static void publish(Path file) throws IOException {
    move(of(file), file);
  }

  public static void move(Path source, Path target) throws IOException {
    Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Removes from a folder, if it is there, the drafts of all files with such names. */
  public static void deleteIn(Path folder, Predicate<String> names) throws IOException {
    delete(
        folder,
        name ->
            name.startsWith(".")
                && name.length() > SUFFIX.length()
                && name.endsWith(SUFFIX)
                && names.test(name.substring(1, name.length() - SUFFIX.length())));
  }

  public static void delete(Path folder, Predicate<String> names) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (names.test(file.getFileName().toString())) {
          Files.deleteIfExists(file);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
  }

  /**
   * Returns whether a file is a copy of another, or what a loss of power leaves of one: cut short,
   * or with zeros in places. Replacing it then loses nothing.
   */
  public static boolean isRemnant(Path file, Path whole) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    long same = Files.mismatch(file, whole);
    if (same < 0) {
      return true;
    }
    try (InputStream left = new BufferedInputStream(PlainFiles.open(file));
        InputStream right = new BufferedInputStream(PlainFiles.open(whole))) {
      left.skipNBytes(same);
      right.skipNBytes(same);
      for (int b = left.read(); b >= 0; b = left.read()) {
        if (right.read() != b && b != 0) {
          return false;
        }
      }
      return true;
    }
  }
}
