package org.hardsat.cert.evidence;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.hardsat.cnf.DeadlineException;

/**
 * Threads that may share the check of a tree with the one that reads its certificate.
 *
 * @param pool may be busy, as the reader waits for no task that has not started
 * @param count how many tasks to give it for one tree
 */
public record Workers(Executor pool, int count) {
  /** Leaves all to the calling thread. */
  public static final Workers NONE = new Workers(Runnable::run, 0);

  /**
   * Waits for a task, and throws what it threw. The store's {@code InOrder} does the same, but the
   * checker shares no code with what wrote the dataset.
   */
  public static <T> T resultOf(Future<T> task) {
    try {
      return task.get();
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
}
