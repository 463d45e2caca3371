package org.hardsat.solver.jna;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;
import org.jspecify.annotations.Nullable;

/**
 * Stops native searches at their deadline, from a thread of its own. A search that is quick pays
 * only for a lock, and never calls back into Java.
 */
public final class Watchdog {
  private static final long TICK_NANOS = 20_000_000;

  /** The searches under way. It is also the lock, which keeps a stop from outliving its search. */
  private static final List<Watch> WATCHED = new ArrayList<>();

  private static @Nullable Thread patrol;

  private static final class Watch {
    private final Thread searcher = Thread.currentThread();
    private final Deadline deadline;
    private final Runnable stop;

    /** What the last attempt to stop the search threw, if it failed. */
    private @Nullable Throwable failure;

    Watch(Deadline deadline, Runnable stop) {
      this.deadline = deadline;
      this.stop = stop;
    }

    /** Throws nothing, not even on a full heap, as other searches depend on the same thread. */
    void stopIfDue() {
      boolean due = false;
      try {
        due = isDue();
        if (due) {
          stop.run();
        }
        failure = null;
      } catch (RuntimeException | Error e) {
        failure = due ? e : null;
      }
    }

    private boolean isDue() {
      return searcher.isInterrupted() || deadline.remaining().filter(Duration::isZero).isPresent();
    }
  }

  private Watchdog() {}

  /**
   * Runs a search on this thread, and returns its result.
   *
   * @param stop called from another thread, again and again, from the time limit or this thread's
   *     interrupt until the search ends; never after this method has returned
   * @throws HardsatException if the search ended while its stop kept failing
   */
  public static int watch(Deadline deadline, IntSupplier search, Runnable stop) {
    Watch watch = new Watch(deadline, stop);
    synchronized (WATCHED) {
      if (patrol == null || !patrol.isAlive()) {
        Thread thread = new Thread(Watchdog::patrol, "hardsat-watchdog");
        thread.setDaemon(true);
        thread.start();
        patrol = thread;
      }
      WATCHED.add(watch);
    }
    int result;
    try {
      result = search.getAsInt();
    } finally {
      synchronized (WATCHED) {
        WATCHED.remove(watch);
      }
    }
    Throwable failure = watch.failure;
    if (failure != null) {
      throw new HardsatException("could not stop a native solver in time: " + failure, failure);
    }
    return result;
  }

  /** Ends at the first tick that finds no search, so that an idle JVM is not woken. */
  private static void patrol() {
    while (true) {
      LockSupport.parkNanos(TICK_NANOS);
      synchronized (WATCHED) {
        if (WATCHED.isEmpty()) {
          patrol = null;
          return;
        }
        // An iterator would need the heap.
        for (int i = 0; i < WATCHED.size(); i++) {
          WATCHED.get(i).stopIfDue();
        }
      }
    }
  }
}
