package org.hardsat.runner.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One element of a job array, and the files that its script leaves.
 *
 * @param array the array's folder, whose name is the job's
 * @param slot its index in the array
 * @param range its work
 */
record Task(Path array, int slot, IndexRange range) {
  /** A shell reports a signal as a code above this. */
  static final int SIGNALS = 128;

  private static final int TAIL_BYTES = 4096;

  /** Returns what identifies it in the queue. */
  String key() {
    return QueueEntry.key(String.valueOf(array.getFileName()), Integer.toString(slot));
  }

  Path log() {
    return array.resolve(slot + ".log");
  }

  /** Returns hardsat's exit code, if the script lived to write it. */
  OptionalInt exitCode() {
    String code = tail(array.resolve(slot + ".exit")).strip();
    return code.matches("\\d{1,3}") ? OptionalInt.of(Integer.parseInt(code)) : OptionalInt.empty();
  }

  boolean succeeded() {
    return exitCode().equals(OptionalInt.of(0));
  }

  /** Returns whether its files tell that it failed, and why. */
  boolean showsFailure() {
    int code = exitCode().orElse(0);
    return code > SIGNALS || (code > 0 && lastWords().isPresent());
  }

  /** Returns hardsat's error, or else the last line that the task printed. */
  Optional<String> lastWords() {
    List<String> lines = tail(log()).lines().filter(line -> !line.isBlank()).toList();
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(lines.get(lines.size() - 1).replaceFirst("^hardsat: ", ""));
  }

  private static String tail(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
      return new String(in.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8);
    } catch (IOException neverWritten) {
      return "";
    }
  }
}
