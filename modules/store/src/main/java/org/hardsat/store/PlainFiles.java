package org.hardsat.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;

/**
 * Access to what a folder of ours holds. The folder may come from anyone, so a link in it, which
 * could lead anywhere, is never followed, and a pipe, which could block for ever, is never opened.
 */
public final class PlainFiles {
  private PlainFiles() {}

  /** Returns whether a name is taken, if only by a link that leads nowhere. */
  public static boolean taken(Path path) {
    return Files.exists(path, NOFOLLOW_LINKS);
  }

  /** Returns whether a file is directly in a folder, however the two are named. */
  public static boolean isIn(Path folder, Path file) {
    Path parent = file.toAbsolutePath().getParent();
    try {
      return parent != null && Files.isDirectory(folder) && Files.isSameFile(folder, parent);
    } catch (IOException unreachable) {
      return false;
    }
  }

  /** Returns the attributes of the name itself, if it is taken. */
  public static Optional<BasicFileAttributes> attributes(Path path) throws IOException {
    try {
      return Optional.of(Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    }
  }

  /** Returns a path that is free, or a plain file or folder, and refuses any other. */
  public static Path checked(Path path) throws IOException {
    attributes(path).ifPresent(found -> check(path, found));
    return path;
  }

  private static void check(Path path, BasicFileAttributes found) {
    if (!found.isRegularFile() && !found.isDirectory()) {
      throw new HardsatException(
          path + " is not a plain file or folder; links are not followed, so move it away");
    }
  }

  /** Opens a plain file, and refuses any other. */
  public static InputStream open(Path file) throws IOException {
    return Files.newInputStream(checked(file), NOFOLLOW_LINKS);
  }

  /** Refuses a folder with anything but plain files and folders below it. */
  public static void checkAll(Path folder) throws IOException {
    Files.walkFileTree(
        folder,
        new Walk() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes found) {
            check(file, found);
            return FileVisitResult.CONTINUE;
          }
        });
  }

  /** Removes a folder with all that is in it, if it is there. */
  public static void deleteAll(Path folder) throws IOException {
    Files.walkFileTree(
        folder,
        new Walk() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes found)
              throws IOException {
            Files.deleteIfExists(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path emptied, IOException failure)
              throws IOException {
            Files.deleteIfExists(emptied);
            return FileVisitResult.CONTINUE;
          }
        });
  }

  /** A walk that passes over what another process removes meanwhile. */
  private static class Walk extends SimpleFileVisitor<Path> {
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (failure instanceof NoSuchFileException) {
        return FileVisitResult.CONTINUE;
      }
      throw failure;
    }
  }
}
