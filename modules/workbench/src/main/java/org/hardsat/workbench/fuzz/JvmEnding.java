package org.hardsat.workbench.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The end of a JVM in which a solver runs: by its crash, or by force. */
public final class JvmEnding {
  private static final int SIGNALLED = 128;

  private JvmEnding() {}

  /** Ends it and its children, and waits for that. */
  public static void force(Process jvm) {
    List<ProcessHandle> below = jvm.descendants().toList();
    jvm.destroyForcibly();
    below.forEach(ProcessHandle::destroyForcibly);
    jvm.onExit().join();
  }

  /**
   * Returns words that go on from the solver's name.
   *
   * @param errorFile where the JVM was told to log a crash
   * @param lastLine of its standard error, or no text
   */
  public static String describe(int exit, Path errorFile, String lastLine) throws IOException {
    List<String> log =
        Files.exists(errorFile)
            ? new String(Files.readAllBytes(errorFile), StandardCharsets.UTF_8).lines().toList()
            : List.of();
    int frame = log.indexOf("# Problematic frame:") + 1;
    if (frame > 0 && frame < log.size()) {
      String signal =
          log.stream().filter(line -> line.startsWith("#  SIG")).findFirst().orElse("#  a fault");
      return "crashed with "
          + signal.substring(3).replaceFirst(" \\(.*", "")
          + " in "
          + log.get(frame).replaceFirst("^# \\S+ +", "").strip();
    }
    return (exit > SIGNALLED
            ? "crashed with signal " + (exit - SIGNALLED)
            : "ended the process with exit code " + exit)
        + (lastLine.isEmpty() ? "" : " (" + lastLine + ")");
  }
}
