package org.hardsat.workbench.fuzz;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.program.ChildJvm;
import org.hardsat.solver.program.ProcessSample;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.SolverFault.Kind;
import org.hardsat.solver.testkit.calls.Suspicion;
import org.hardsat.store.Failures;
import org.hardsat.store.TempFolder;
import org.hardsat.workbench.fuzz.SolverUnderTest.Report;

/** Runs {@link ReplayMain} in a JVM like this one, and tells its replies from a crash or a hang. */
final class ReplayProcess implements AutoCloseable {
  private static final double START_UP_SECONDS = 60;

  /** The first test also loads classes and libraries. */
  private static final double FIRST_TEST_SECONDS = 0.5;

  private static final int MILLIS_BETWEEN_LOOKS = 25;
  private static final int LONGEST_COMPLAINT = 160;

  private final TempFolder scratch;
  private final long memory;
  private final Process process;
  private final Semaphore replies = new Semaphore(0);
  private final Thread listener = new Thread(this::listen, "hardsat-replies");

  /** The start of the last line on standard error since the last reply. */
  private volatile String complaint = "";

  private boolean warm;

  private ReplayProcess(FuzzTarget target, TempFolder scratch) throws IOException {
    this.scratch = scratch;
    memory = target.memory();
    // Tests are short and a crash starts it anew, so the second compiler would not pay.
    List<String> options =
        List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:MaxRAMPercentage=75",
            "-XX:ErrorFile=" + file("crash"),
            "-Djava.io.tmpdir=" + scratch.folder());
    List<String> command = new ArrayList<>(ChildJvm.command(ReplayMain.class, options));
    command.addAll(List.of(scratch.folder().toString(), target.name().spec().toString()));
    target.registry().pluginPath().forEach(entry -> command.add(entry.toString()));
    process = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    listener.setDaemon(true);
    listener.start();
  }

  /**
   * Returns a child that has loaded the solver.
   *
   * @throws HardsatException if it cannot
   */
  static ReplayProcess start(FuzzTarget target) {
    TempFolder scratch = TempFolder.create();
    ReplayProcess child;
    try {
      child = new ReplayProcess(target, scratch);
    } catch (IOException e) {
      scratch.close();
      throw new HardsatException("cannot start a JVM for the solver: " + Failures.reason(e), e);
    }
    try {
      child.awaitSolver(target.name().label());
      return child;
    } catch (RuntimeException e) {
      child.close();
      throw e;
    }
  }

  private void awaitSolver(String name) {
    try {
      Optional<Report> lost = await(START_UP_SECONDS, 0);
      if (lost.isPresent()) {
        String detail = lost.get().suspicions().get(0).fault().detail();
        throw new HardsatException("cannot load " + name + ": it " + detail);
      }
      String[] refusal = Files.readString(file(ReplayMain.REPLY)).split("\t", 2);
      if (refusal.length == 2) {
        throw refusal[0].equals(ReplayMain.MISUSED)
            ? new UsageException(refusal[1])
            : new HardsatException(refusal[1]);
      }
    } catch (IOException e) {
      throw Failures.cannot("read", scratch.folder(), e);
    }
  }

  /** Runs a test. After a costly one, the child is of no more use. */
  Report run(CallSequence test, double seconds) {
    try {
      try (OutputStream out = Files.newOutputStream(file(ReplayMain.TEST))) {
        CallFile.write(test, List.of(), out);
      }
      long started = System.nanoTime();
      wake();
      Optional<Report> lost = await(seconds, warm ? 0 : FIRST_TEST_SECONDS);
      if (lost.isPresent()) {
        return lost.get();
      }
      warm = true;
      double took = secondsSince(started);
      List<String> lines = Files.readAllLines(file(ReplayMain.REPLY));
      if (lines.contains(ReplayMain.UNFIT)) {
        return new Report(List.of(), took, false, false);
      }
      List<Suspicion> all = lines.stream().map(l -> ReplayMain.parse(l, test.formula())).toList();
      return new Report(
          all, took, true, all.stream().anyMatch(one -> one.fault().kind() == Kind.MEMOUT));
    } catch (IOException | UncheckedIOException e) {
      throw Failures.cannot("use", scratch.folder(), e);
    }
  }

  private void wake() {
    try {
      process.getOutputStream().write(0);
      process.getOutputStream().flush();
    } catch (IOException hasEnded) {
      // Waiting for its reply tells how.
    }
  }

  /** Waits for a reply, and returns the report of a child that gives none. */
  private Optional<Report> await(double seconds, double grace) throws IOException {
    long started = System.nanoTime();
    try {
      while (!replies.tryAcquire(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
        double took = secondsSince(started);
        if (!process.isAlive()) {
          listener.join(1000);
          if (replies.tryAcquire()) {
            break;
          }
          // A terminal's Ctrl-C reaches the child a moment before this thread hears of it.
          Thread.sleep(process.exitValue() == 128 + 2 ? 1000 : 0);
          String ending = JvmEnding.describe(process.exitValue(), file("crash"), complaint);
          return lost(Kind.CRASH, ending, took);
        } else if (ProcessSample.of(List.of(process.toHandle()), took).memory().orElse(0)
            > memory) {
          return lost(Kind.MEMOUT, "used over " + (memory >> 20) + " MiB of memory", took);
        } else if (took > seconds + grace && !Files.exists(file("crash"))) {
          return Optional.of(Report.ofHang(seconds));
        } else if (took > seconds + START_UP_SECONDS) {
          // It hangs while it logs a crash.
          process.destroyForcibly();
        }
      }
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeadlineException();
    }
  }

  private static Optional<Report> lost(Kind kind, String detail, double seconds) {
    return Optional.of(new Report(List.of(Suspicion.certain(kind, detail)), seconds, true, true));
  }

  private void listen() {
    StringBuilder line = new StringBuilder();
    try (InputStream err = new BufferedInputStream(process.getErrorStream())) {
      for (int b = 0; b >= 0; ) {
        b = err.read();
        if (b >= 0 && b != '\n') {
          if (line.length() < LONGEST_COMPLAINT) {
            line.append(b >= ' ' && b < 0x7f ? (char) b : '?');
          }
          continue;
        }
        String text = line.toString().strip();
        line.setLength(0);
        if (text.equals(ReplayMain.REPLIED)) {
          complaint = "";
          replies.release();
        } else if (!text.isEmpty()) {
          complaint = text;
        }
      }
    } catch (IOException closed) {
      // The child has been ended.
    }
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  private Path file(String name) {
    return scratch.folder().resolve(name);
  }

  @Override
  public void close() {
    JvmEnding.force(process);
    scratch.close();
  }
}
