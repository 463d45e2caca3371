package org.hardsat.store;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.function.ObjLongConsumer;
import org.hardsat.cnf.DeadlineException;

/**
 * Runs numbered tasks in parallel and takes their results in order, so that nothing depends on the
 * number of threads. Only a window of results waits at a time: memory is flat in the count.
 */
public final class InOrder {
  /** Wide, because the cost of formulas is heavy-tailed and one slow task holds the window back. */
  private static final int WINDOW_PER_THREAD = 128;

  private InOrder() {}

  /**
   * Runs tasks 0 up to {@code count}, and hands each result with its number to the consumer on the
   * calling thread. The first failure in that order is thrown, once every thread has stopped.
   */
  public static <T> void run(
      long count, int jobs, LongFunction<T> task, ObjLongConsumer<T> consumer) {
    int threads = (int) Math.min(jobs, count);
    if (threads <= 1) {
      for (long i = 0; i < count; i++) {
        Failures.stopIfInterrupted();
        consumer.accept(task.apply(i), i);
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads, InOrder::worker);
    try {
      Queue<Future<T>> window = new ArrayDeque<>();
      long started = 0;
      for (long i = 0; i < count; i++) {
        while (started < count && window.size() < (long) threads * WINDOW_PER_THREAD) {
          long number = started++;
          window.add(pool.submit(() -> task.apply(number)));
        }
        consumer.accept(resultOf(window.remove()), i);
      }
    } finally {
      stop(pool);
    }
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "hardsat-worker");
    thread.setDaemon(true);
    return thread;
  }

  private static <T> T resultOf(Future<T> future) {
    Failures.stopIfInterrupted();
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeadlineException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Waits for the threads whatever happens, as the caller is about to remove their files. */
  private static void stop(ExecutorService pool) {
    boolean interrupted = false;
    while (!pool.isTerminated()) {
      try {
        pool.shutdownNow();
        pool.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        interrupted = true;
      } catch (OutOfMemoryError heldByWorkers) {
        // They free it as they end.
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
