package org.hardsat.solver.bitset.java;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicInteger;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of one long search. They run on any thread, but their results are taken in the order in
 * which they were given. So a search that never asks how many threads there are is the same on any
 * number of them.
 */
public final class TaskWindow<T> implements AutoCloseable {
  /** The most tasks that a search should have under way. */
  public static final int SIZE = 64;

  /** The searches of this process that are at work, and share the threads. */
  private static final AtomicInteger AT_WORK = new AtomicInteger();

  private final Deque<FutureTask<T>> tasks = new ArrayDeque<>();
  private final Deadline deadline;
  private @Nullable ThreadPoolExecutor helpers;
  private volatile boolean closed;
  private int threads = 1;

  TaskWindow(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Does the owner's work, during which its tasks get their share of that many threads. */
  void working(int allThreads, Runnable work) {
    threads = allThreads;
    AT_WORK.incrementAndGet();
    try {
      work.run();
    } finally {
      AT_WORK.decrementAndGet();
    }
  }

  /** Returns the number of results that have not been taken. */
  public int size() {
    return tasks.size();
  }

  /** Returns whether a task should give up. */
  public boolean isStopped() {
    return closed || deadline.expired();
  }

  /** Adds a task. */
  public void add(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    tasks.add(task);
    int others = threads / Math.max(1, AT_WORK.get()) - 1;
    if (others > 0 && tasks.size() > 1) {
      if (helpers == null) {
        helpers = (ThreadPoolExecutor) Executors.newFixedThreadPool(SIZE, TaskWindow::helper);
      }
      helpers.setCorePoolSize(Math.min(others, SIZE));
      helpers.execute(task);
    }
  }

  private static Thread helper(Runnable work) {
    Thread thread = new Thread(work, "hardsat-search");
    thread.setDaemon(true);
    return thread;
  }

  /** Does the oldest task here unless a helper has begun it, and later ones while it waits. */
  public T take() {
    FutureTask<T> task = tasks.remove();
    task.run();
    for (Iterator<FutureTask<T>> later = tasks.iterator(); later.hasNext() && !task.isDone(); ) {
      later.next().run();
    }
    try {
      T result = task.get();
      deadline.check();
      return result;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeadlineException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    closed = true;
    if (helpers != null) {
      helpers.shutdownNow();
    }
  }
}
