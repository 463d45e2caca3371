package org.hardsat.cli.solvers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.program.ChildJvm;
import org.hardsat.store.Failures;
import org.hardsat.store.TempFolder;
import org.hardsat.workbench.fuzz.JvmEnding;

/** Runs {@link CheckMain} in a JVM like this one, and tells its answers from its crash or hang. */
final class CheckProcess implements AutoCloseable {
  private static final Duration START_UP = Duration.ofSeconds(20);

  /**
   * What to check.
   *
   * @param solver as {@code --solver} takes it
   * @param rounds multiplies the number of random rounds
   * @param seed of the formulas and calls
   * @param pluginPath where else the solver may be
   */
  record Request(String solver, double rounds, long seed, List<Path> pluginPath) {}

  private final Request request;
  private final Duration limit;
  private final TempFolder scratch;
  private final Process process;
  private int linesRead;
  private boolean lost;

  private CheckProcess(Request request, Duration limit, TempFolder scratch) throws IOException {
    this.request = request;
    this.limit = limit;
    this.scratch = scratch;
    Files.createFile(file("report"));
    process =
        new ProcessBuilder(command())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(file("errors").toFile())
            .start();
    process.getOutputStream().close();
  }

  /** Starts the child, which gets this long for each check. */
  static CheckProcess start(Request request, Duration limit) {
    TempFolder scratch = TempFolder.create();
    try {
      return new CheckProcess(request, limit, scratch);
    } catch (IOException e) {
      scratch.close();
      throw new HardsatException("cannot start the checks: " + Failures.reason(e), e);
    }
  }

  private Path file(String name) {
    return scratch.folder().resolve(name);
  }

  private List<String> command() {
    List<String> options =
        List.of("-XX:ErrorFile=" + file("crash"), "-Djava.io.tmpdir=" + scratch.folder());
    List<String> command = new ArrayList<>(ChildJvm.command(CheckMain.class, options));
    command.addAll(List.of(file("report").toString(), request.solver()));
    command.addAll(List.of(Double.toString(request.rounds()), Long.toString(request.seed())));
    request.pluginPath().forEach(entry -> command.add(entry.toString()));
    return command;
  }

  /**
   * Returns the names of the checks, once the solver is loaded.
   *
   * @throws HardsatException if it cannot be
   */
  List<String> checks() {
    String line = nextLine(limit.plus(START_UP));
    if (lost) {
      throw new HardsatException("cannot load " + request.solver() + ": " + line);
    }
    String text = line.substring(line.indexOf(':') + 1);
    if (line.startsWith(CheckMain.CHECKS)) {
      return List.of(text.split("\t", -1));
    }
    throw line.startsWith(CheckMain.MISUSED)
        ? new UsageException(text)
        : new HardsatException(text);
  }

  /** Waits for the next check, and returns what the solver did wrong in it, or no text. */
  String nextFault() {
    return nextLine(limit);
  }

  /** Returns whether the child has crashed or hangs, so that no more answers will come. */
  boolean isLost() {
    return lost;
  }

  private String nextLine(Duration patience) {
    Deadline deadline = Deadline.after(patience);
    try {
      while (true) {
        boolean alive = process.isAlive();
        String[] lines = read("report").split("\n", -1);
        if (linesRead < lines.length - 1) {
          return lines[linesRead++];
        }
        Failures.stopIfInterrupted();
        if (!alive || deadline.expired()) {
          lost = true;
          return alive
              ? "it hangs: no result in "
                  + patience.toMillis() / 1000.0
                  + " s (if it is only slow, raise --timeout)"
              : howItEnded();
        }
        process.waitFor(20, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeadlineException();
    } catch (IOException e) {
      throw Failures.cannot("read", scratch.folder(), e);
    }
  }

  private String howItEnded() throws IOException {
    String lastLine = read("errors").strip().lines().reduce("", (earlier, last) -> last);
    return "it " + JvmEnding.describe(process.exitValue(), file("crash"), lastLine);
  }

  private String read(String name) throws IOException {
    return new String(Files.readAllBytes(file(name)), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    JvmEnding.force(process);
    scratch.close();
  }
}
