package org.hardsat.runtime;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.DeadlineException;

/** Runs a program for the making of an image. */
final class ToolRunner {
  /** They suit the user's jobs, and must not shape an image. */
  private static final List<String> VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "HARDSAT_PLUGIN_PATH");

  private static final String FULL = "No space left on device";
  private static final long MILLIS_TO_HEAR = 200;

  private final Path work;

  /** Runs programs in this folder. */
  ToolRunner(Path work) {
    this.work = work;
  }

  /** Runs a command to its end, and returns the start of what it printed if it failed. */
  Optional<String> failureOf(List<String> command) throws IOException {
    Path log = work.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
    builder.environment().keySet().removeAll(VARIABLES);
    Process process;
    try {
      process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
    try {
      if (process.waitFor() == 0) {
        return Optional.empty();
      }
      // Ctrl-C reaches the program too, which may end before this thread hears of it.
      Thread.sleep(MILLIS_TO_HEAR);
    } catch (InterruptedException e) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
      Thread.currentThread().interrupt();
      throw new DeadlineException();
    }
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    if (output.contains(FULL) || Files.getFileStore(work).getUsableSpace() == 0) {
      throw new IOException(FULL);
    }
    List<String> lines = output.strip().lines().limit(2).toList();
    return Optional.of(
        lines.isEmpty() ? "exit code " + process.exitValue() : String.join(" ", lines));
  }
}
