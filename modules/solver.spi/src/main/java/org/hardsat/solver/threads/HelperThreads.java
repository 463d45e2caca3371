package org.hardsat.solver.threads;

/** Threads that call a solver for another, whose processor time is that other's. */
public final class HelperThreads {
  private static final long STACK_BYTES = 64L << 20;

  private HelperThreads() {}

  private static final class Helper extends Thread {
    private final Thread owner = Thread.currentThread();

    Helper(Runnable work) {
      super(null, work, "hardsat-solver", STACK_BYTES);
      setDaemon(true);
    }
  }

  /** Returns one for the calling thread, not yet started. */
  public static Thread create(Runnable work) {
    return new Helper(work);
  }

  /** Returns whether a thread works for the calling one. */
  public static boolean isMine(Thread thread) {
    return thread instanceof Helper helper && helper.owner == Thread.currentThread();
  }
}
