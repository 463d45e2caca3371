package org.hardsat.store;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Optional;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.HardsatException;

/** Words failures as one line, with the cause and the remedy. */
public final class Failures {
  /** A chain of causes may be a circle. */
  private static final int MOST_CAUSES = 20;

  private Failures() {}

  /** Returns the line for anything that was thrown. */
  public static String describe(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    String lack = lack(thrown).orElse(null);
    if (lack != null) {
      // A lack of memory is no fault of the plugin or the file that a message would blame.
      return thrown instanceof HardsatException && message.contains(lack) ? message : lack;
    }
    return thrown instanceof HardsatException
        ? message
        : "internal error: " + thrown + "; see its stack trace";
  }

  /** Says what ran out, if that is behind a failure. Libraries and class loading wrap it. */
  private static Optional<String> lack(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
      // Of an error that kept a class from loading, its later uses see only the text.
      String first = cause instanceof ExceptionInInitializerError ? cause.toString() : "";
      if (cause instanceof StackOverflowError || first.contains("StackOverflowError")) {
        return Optional.of("out of stack; raise it, as in the JVM option -Xss256m");
      } else if (cause instanceof OutOfMemoryError || first.contains("OutOfMemoryError")) {
        return Optional.of(lackOfMemory(String.valueOf(cause.getMessage())));
      }
    }
    return Optional.empty();
  }

  private static String lackOfMemory(String message) {
    if (message.contains("native thread")) {
      return "cannot start another thread; lower Builder.jobs(), or raise the limit on processes"
          + " (ulimit -u) or on memory (ulimit -v)";
    } else if (message.contains("Metaspace")) {
      return "out of memory for classes; raise it, as in the JVM option -XX:MaxMetaspaceSize=1g";
    }
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory at "
        + megabytes
        + " MB; raise the heap, as in the JVM option -Xmx"
        + Math.max(8, (2 * megabytes + 1023) / 1024)
        + "g, or lower Builder.jobs()";
  }

  /** Returns the line for a failure of a named input, which names it once. */
  public static String of(String name, Throwable thrown) {
    String line = describe(thrown);
    return line.startsWith(name + ":") || line.startsWith(name + ",") ? line : name + ": " + line;
  }

  /** Returns the failure to do something, such as "write", to a file. */
  public static HardsatException cannot(String verb, Path path, Exception thrown) {
    stopIfInterrupted();
    return new HardsatException(cannot(verb + " " + path, thrown), thrown);
  }

  /** Returns the line for a failure of the system to do something, with any remedy. */
  public static String cannot(String action, Throwable thrown) {
    String reason = reason(thrown);
    String remedy =
        switch (reason) {
          case "No space left on device", "Disk quota exceeded" -> "; make room, and run it again";
          case "File too large" -> "; raise ulimit -f, or choose another place";
          case "Too many open files" -> "; lower Builder.jobs(), or raise ulimit -n";
          case "Read-only file system" -> "; choose a place that can be written";
          case "permission denied" -> "; change its permissions, or choose another place";
          default -> "";
        };
    return "cannot " + action + ": " + reason + remedy;
  }

  /** Returns the system's reason, without the paths that Java adds to it. */
  public static String reason(Throwable thrown) {
    Throwable failure =
        thrown instanceof UncheckedIOException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof FileAlreadyExistsException
        || failure instanceof NotDirectoryException) {
      return "a file is in the way; choose another name";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }

  /** Ends the job if its thread was interrupted, which is no fault of the formula at hand. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new DeadlineException();
    }
  }
}
