package org.hardsat.solver.program;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.jspecify.annotations.Nullable;

/**
 * A running program, held to its limits, whose output is read as it comes. Reads never block, so
 * neither a silent child nor a grandchild that keeps a pipe open can hold the thread.
 */
final class ChildProcess {
  private static final int LONGEST_WAIT_MILLIS = 16;

  /** Seconds between samples. Each walks all processes of the machine, so long runs get fewer. */
  private static final double SHORTEST_GAP = 0.05;

  private static final double LONGEST_GAP = 0.2;
  private static final RunLimits OF_START_UP = RunLimits.ofCpu(60);
  private static final int LONGEST_COMPLAINT = 160;

  /** Takes a piece of output. */
  interface Reader {
    void read(byte[] bytes, int length) throws RunFailure;
  }

  private final Workspace workspace;
  private final RunLimits limits;
  private final Process process;
  private final long started = System.nanoTime();
  private final byte[] buffer = new byte[1 << 16];

  /** The start of the last line on standard error. */
  private final StringBuilder lastLine = new StringBuilder();

  private boolean lineEnded;
  private long printed;
  private RunCost used = RunCost.NONE;

  /** What does not count, or null while the program is starting up. */
  private @Nullable RunCost startUp;

  /**
   * Starts a program.
   *
   * @param saysWhenReady whether its times count only from its first byte of standard output
   */
  ChildProcess(Workspace workspace, List<String> command, RunLimits limits, boolean saysWhenReady)
      throws RunFailure {
    this.workspace = workspace;
    this.limits = limits;
    startUp = saysWhenReady ? null : RunCost.NONE;
    try {
      process = workspace.start(command);
    } catch (IOException e) {
      throw new RunFailure(RunStatus.MISSING, "cannot be started: " + e.getMessage());
    }
  }

  /**
   * Hands standard output to a reader until the program ends, and returns its exit code. All its
   * processes have ended when this has.
   *
   * @param result a file whose size counts as output
   */
  int await(Reader output, File result, Deadline deadline) throws IOException, RunFailure {
    Optional<Reaper.Ending> ending;
    try {
      watch(output, result, deadline);
    } finally {
      used = new RunCost(0, seconds(), OptionalLong.empty()).atLeast(used);
      ending = workspace.stop();
      used = ending.map(it -> it.cost().atLeast(used)).orElse(used);
    }
    int errno = ending.map(Reaper.Ending::errno).orElse(0);
    if (errno != 0) {
      throw new RunFailure(RunStatus.MISSING, "cannot be started: the system gave error " + errno);
    }
    check(result);
    return ending.map(Reaper.Ending::exit).orElseGet(process::exitValue);
  }

  private void watch(Reader output, File result, Deadline deadline) throws IOException, RunFailure {
    double nextSample = SHORTEST_GAP;
    int wait = 1;
    while (true) {
      deadline.check();
      boolean ended = !process.isAlive();
      int read = pump(process.getInputStream(), output);
      if (read > 0 && startUp == null) {
        sample();
        startUp = used;
      }
      read += pump(process.getErrorStream(), this::keep);
      if (read > 0) {
        wait = 1;
      } else if (ended) {
        return;
      } else {
        pause(wait);
        wait = startUp == null ? 1 : Math.min(2 * wait, LONGEST_WAIT_MILLIS);
      }
      if (!ended && seconds() > nextSample) {
        sample();
        check(result);
        nextSample = seconds() + Math.max(SHORTEST_GAP, Math.min(LONGEST_GAP, seconds() / 20));
      }
    }
  }

  private void sample() throws RunFailure {
    List<ProcessHandle> processes = workspace.processes();
    if (processes.size() > limits.processes()) {
      throw new RunFailure(RunStatus.FORKS, "had over " + limits.processes() + " processes");
    }
    used = ProcessSample.of(processes, seconds()).atLeast(used);
  }

  private void check(File result) throws RunFailure {
    if (printed + result.length() > limits.output()) {
      throw new RunFailure(RunStatus.FLOOD, "wrote over " + (limits.output() >> 20) + " MiB");
    }
    (startUp == null ? OF_START_UP.withMemory(limits.memory()) : limits).check(cost());
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** Returns what it has used. */
  RunCost cost() {
    return startUp == null ? used : used.since(startUp);
  }

  /** Returns the last line on standard error, in brackets after a space, or no text. */
  String complaint() {
    return lastLine.isEmpty() ? "" : " (" + lastLine.toString().strip() + ")";
  }

  private int pump(InputStream pipe, Reader reader) throws IOException, RunFailure {
    int length = Math.max(0, pipe.read(buffer, 0, Math.min(pipe.available(), buffer.length)));
    printed += length;
    reader.read(buffer, length);
    return length;
  }

  private void keep(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        lineEnded = true;
        continue;
      }
      if (lineEnded) {
        lastLine.setLength(0);
        lineEnded = false;
      }
      if (lastLine.length() < LONGEST_COMPLAINT) {
        lastLine.append(bytes[i] >= ' ' && bytes[i] < 0x7f ? (char) bytes[i] : '?');
      }
    }
  }

  private void pause(int millis) {
    try {
      process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeadlineException();
    }
  }
}
