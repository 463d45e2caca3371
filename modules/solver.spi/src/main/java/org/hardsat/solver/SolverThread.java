package org.hardsat.solver;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.threads.HelperThreads;
import org.jspecify.annotations.Nullable;

/**
 * Makes a session's calls of an outside solver, and returns at the deadline even if the solver does
 * not.
 *
 * <p>On a large formula a solver may allocate, propagate or free for seconds without asking whether
 * to stop. So the calls run one after another on a thread of their own, which is left to finish and
 * clean up by itself. On a small formula they run on the caller's thread, as a hand-over would cost
 * more than a query.
 */
final class SolverThread {
  private static final int LARGE_LENGTH = 1 << 18;

  /** Some solvers take quadratic time to see a clause become false. */
  private static final int LARGE_WIDTH = 1 << 12;

  /** How long a solver that stops promptly is given, so that nothing of it outlives the call. */
  private static final long GRACE_MILLIS = 150;

  private final Deadline deadline;
  private final @Nullable ExecutorService thread;

  SolverThread(Formula formula, Deadline deadline) {
    this.deadline = deadline;
    boolean large = formula.length() >= LARGE_LENGTH || formula.maxWidth() >= LARGE_WIDTH;
    thread =
        large
            ? new ThreadPoolExecutor(
                0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), HelperThreads::create)
            : null;
  }

  /**
   * Returns the result of some work, or throws what it threw.
   *
   * @throws DeadlineException at the deadline; the work then sees it too, or never starts
   */
  <T> T call(Supplier<T> work) {
    if (thread == null) {
      return work.get();
    }
    Future<T> result = thread.submit(work::get);
    try {
      return result.get(
          deadline.remaining().map(Duration::toNanos).orElse(Long.MAX_VALUE), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } catch (InterruptedException | TimeoutException e) {
      // The work sees a time limit by itself, and an interrupt would close a file that it writes.
      result.cancel(e instanceof InterruptedException);
      if (waitBriefly(thread) || e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new DeadlineException();
    }
  }

  /**
   * Returns a prover that works as by {@link #call}. No step reaches the caller once it has left.
   */
  Prover prover(Prover prover) {
    if (thread == null) {
      return prover;
    }
    return (goals, proof) -> {
      try (Gate gate = new Gate(proof)) {
        return call(() -> prover.prove(goals, gate));
      }
    };
  }

  /** Does some work after all before it, whatever the time, and waits for it until the deadline. */
  void run(Runnable work) {
    if (thread == null) {
      work.run();
      return;
    }
    thread.execute(work);
    try {
      call(() -> true);
    } catch (DeadlineException e) {
      // The work goes on, and the caller hears of the deadline at its next query.
    }
  }

  /** Returns whether the wait was interrupted. */
  private static boolean waitBriefly(ExecutorService thread) {
    try {
      thread.submit(() -> {}).get(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      return false;
    } catch (InterruptedException e) {
      return true;
    } catch (ExecutionException | TimeoutException stillBusy) {
      return false;
    }
  }

  /** Passes steps on until it is closed. */
  private static final class Gate implements Prover.Steps, AutoCloseable {
    private final Prover.Steps proof;
    private boolean closed;

    Gate(Prover.Steps proof) {
      this.proof = proof;
    }

    @Override
    public synchronized void add(int[] buffer, int offset, int width) {
      open().add(buffer, offset, width);
    }

    @Override
    public synchronized void delete(int[] buffer, int offset, int width) {
      open().delete(buffer, offset, width);
    }

    @Override
    public synchronized void close() {
      closed = true;
    }

    private Prover.Steps open() {
      if (closed) {
        throw new DeadlineException();
      }
      return proof;
    }
  }
}
