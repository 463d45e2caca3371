package org.hardsat.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What would be left on the disk if the process ended now. A job cleans up after itself; this is
 * for one that cannot be stopped in time, as when it is blocked on a pipe.
 */
public final class Cleanups {
  private static final Set<Closeable> OPEN = ConcurrentHashMap.newKeySet();

  private Cleanups() {}

  /** Notes something that any thread may close, any number of times. */
  public static void add(Closeable open) {
    OPEN.add(open);
  }

  /** Forgets what has been closed. */
  public static void remove(Closeable closed) {
    OPEN.remove(closed);
  }

  /** Closes all that is open. The process must end next. */
  public static void closeAll() {
    for (Closeable open : OPEN) {
      try {
        open.close();
      } catch (IOException | RuntimeException leftBehind) {
        // As after a kill, the next run removes it.
      }
    }
  }
}
