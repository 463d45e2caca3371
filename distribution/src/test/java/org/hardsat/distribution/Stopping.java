package org.hardsat.distribution;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Hardsat;

/** Runs a job on a thread with a small stack, and tells it to stop. */
final class Stopping {
  private static final long STACK_BYTES = 256 << 10;
  private static final Duration HANG = Duration.ofMinutes(2);
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** The two ways to stop. */
  enum Way {
    INTERRUPT,
    TIMEOUT
  }

  /**
   * Work on an engine that is yet to be built, or else under its deadline. It may succeed, or fail
   * with a message.
   */
  interface Job {
    void run(Hardsat.Builder engine, Deadline deadline) throws Exception;
  }

  /**
   * The time from the moment at which a job should stop to its end, in milliseconds.
   *
   * @param cpu what its own thread spends, which a busy machine does not stretch
   * @param wall what the clock shows, which also covers waiting for a solver's thread or process
   */
  record Delay(long cpu, long wall) {
    Delay max(Delay other) {
      return new Delay(Math.max(cpu, other.cpu), Math.max(wall, other.wall));
    }

    @Override
    public String toString() {
      return cpu + "/" + wall;
    }
  }

  private Stopping() {}

  /**
   * Returns how long a job goes on after it should have stopped.
   *
   * @throws AssertionError if the job hangs, or ends in a fault rather than in a result or a
   *     refusal
   */
  static Delay delay(String name, Job job, Way way, Duration moment) throws Exception {
    Hardsat.Builder engine =
        way == Way.TIMEOUT ? Everything.engine().timeout(moment) : Everything.engine();
    FutureTask<Long> task =
        new FutureTask<>(
            () -> {
              attempt(
                  name, job, engine, way == Way.TIMEOUT ? Deadline.after(moment) : Deadline.none());
              return THREADS.getCurrentThreadCpuTime();
            });
    Thread thread = start(task);
    long start = System.nanoTime();
    // A time limit is on the clock. An interrupt waits for the job to get that far, if it computes
    // at all.
    long patience = moment.toNanos() * (way == Way.TIMEOUT ? 1 : 3);
    long told = 0;
    while (!task.isDone() && told < moment.toNanos() && System.nanoTime() - start < patience) {
      thread.join(2);
      told = THREADS.getThreadCpuTime(thread.getId());
    }
    long stopped = System.nanoTime();
    boolean running = !task.isDone() && told >= 0;
    if (way == Way.INTERRUPT) {
      thread.interrupt();
    }
    long ended = await(name, task, thread);
    return running
        ? new Delay(
            Math.max(0, ended - told) / 1_000_000, (System.nanoTime() - stopped) / 1_000_000)
        : new Delay(0, 0);
  }

  /** Returns the result of work that is left to finish, on the same small stack. */
  static <T> T finish(String name, Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    return await(name, task, start(task));
  }

  private static Thread start(Runnable task) {
    Thread thread = new Thread(null, task, "small stack", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static <T> T await(String name, FutureTask<T> task, Thread thread) throws Exception {
    try {
      return task.get(HANG.toSeconds(), TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      AssertionError hang = new AssertionError(name + " goes on");
      hang.setStackTrace(thread.getStackTrace());
      thread.interrupt();
      throw hang;
    }
  }

  private static void attempt(String name, Job job, Hardsat.Builder engine, Deadline deadline)
      throws Exception {
    try {
      job.run(engine, deadline);
    } catch (HardsatException e) {
      // The engine words an extension's own fault as a message too, and keeps it as the cause.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (!(cause instanceof HardsatException)) {
          throw new AssertionError(name + ": " + e.getMessage(), e);
        }
      }
    }
  }
}
