package org.hardsat.cli.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.hardsat.store.Cleanups;
import org.jspecify.annotations.Nullable;

/**
 * Ends the command when a signal arrives, or when a thread in the background dies.
 *
 * <p>Either interrupts the command's thread, which then removes its drafts and ends its child
 * processes. If it does not answer a signal, as when it is blocked on a pipe, that is done for it.
 */
public final class Shutdown {
  /** The JVM may add 300 ms, for which it waits on threads in native code. */
  private static final long MILLIS_TO_CLEAN_UP = 250;

  private static final long MILLIS_TO_SAY_SO = 50;

  private final Thread work = Thread.currentThread();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile @Nullable Throwable failure;
  private volatile boolean signalled;

  /** Takes charge of the process. Returns false if a signal is ending it already. */
  public boolean install(Terminal terminal) {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, thrown) -> {
          if (failure == null) {
            failure = thrown;
          }
          work.interrupt();
        });
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(terminal)));
      return true;
    } catch (IllegalStateException ending) {
      return false;
    }
  }

  /** Returns what a thread in the background died of, if one has. */
  public @Nullable Throwable failure() {
    return failure;
  }

  /**
   * Ends the process, now that the command has cleaned up. After a signal the JVM does so, with the
   * signal's own code, which a second exit could overtake.
   */
  public void exit(int code) {
    finished.countDown();
    if (!signalled) {
      System.exit(code);
    }
  }

  private void stop(Terminal terminal) {
    if (finished.getCount() == 0) {
      return;
    }
    signalled = true;
    work.interrupt();
    try {
      if (!finished.await(MILLIS_TO_CLEAN_UP, TimeUnit.MILLISECONDS)) {
        // Standard error may be the very pipe that is blocked.
        Thread message = new Thread(terminal::interrupted);
        message.start();
        ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
        Cleanups.closeAll();
        message.join(MILLIS_TO_SAY_SO);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
