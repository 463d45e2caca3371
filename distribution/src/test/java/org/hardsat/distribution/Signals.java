package org.hardsat.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.hardsat.cnf.Deadline;

/** Signals a child as a terminal does, through a shell that is already waiting for the word. */
final class Signals implements AutoCloseable {
  private static final List<String> AS_IN_A_TERMINAL =
      List.of("setsid", "env", "--default-signal=INT");
  private static final Duration HANG = Duration.ofMinutes(2);

  private final Process shell;

  Signals(Path folder) throws Exception {
    assumeTrue(
        Tools.isOnPath("setsid")
            && Child.start(inForeground(new ProcessBuilder("true")), folder).finish().code() == 0,
        "it needs setsid and GNU env");
    shell = new ProcessBuilder("bash").redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** Gives a command a process group of its own, and SIGINT, which a background job ignores. */
  static ProcessBuilder inForeground(ProcessBuilder command) {
    command.command().addAll(0, AS_IN_A_TERMINAL);
    return command;
  }

  /** Sends Ctrl-C's signal to a child's whole group, or another signal to it alone. */
  void send(String signal, Process child) throws IOException {
    if (signal.equals("KILL")) {
      child.toHandle().destroyForcibly();
      return;
    }
    // The child may not have its group yet.
    String group = signal.equals("INT") ? "kill -INT -- -" + child.pid() + " || " : "";
    shell
        .getOutputStream()
        .write((group + "kill -" + signal + " " + child.pid() + "\n").getBytes(UTF_8));
    shell.getOutputStream().flush();
  }

  /** Waits for something that a child must bring about while it runs. */
  static void await(Child child, Callable<Boolean> condition) throws Exception {
    Deadline deadline = Deadline.after(HANG);
    while (!condition.call()) {
      assertThat(child.process().isAlive() && !deadline.expired())
          .as(Files.readString(child.err()))
          .isTrue();
      Thread.sleep(5);
    }
  }

  static void assertEnded(List<ProcessHandle> processes) throws InterruptedException {
    Deadline deadline = Deadline.after(Duration.ofSeconds(10));
    while (processes.stream().anyMatch(Signals::runs) && !deadline.expired()) {
      Thread.sleep(5);
    }
    assertThat(processes).noneMatch(Signals::runs);
  }

  /** An orphan that has ended stays listed, with no program, where nothing collects it. */
  private static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  @Override
  public void close() throws IOException {
    shell.getOutputStream().close();
  }
}
