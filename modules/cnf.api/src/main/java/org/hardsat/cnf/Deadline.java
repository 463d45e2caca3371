package org.hardsat.cnf;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When work must stop: after a time limit, or once its thread is interrupted.
 *
 * <p>Long loops call {@link #check} at least every few tens of milliseconds. A deadline only ever
 * ends work; it must not steer a result.
 */
public final class Deadline {
  private static final Deadline NONE = new Deadline(0, Long.MAX_VALUE);
  private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

  private final long start;
  private final long nanos;
  private final @Nullable Thread owner;
  private long notices;

  private Deadline(long start, long nanos) {
    this.start = start;
    this.nanos = nanos;
    this.owner = nanos == Long.MAX_VALUE ? null : Thread.currentThread();
  }

  /** Returns the deadline that only an interrupt reaches. */
  public static Deadline none() {
    return NONE;
  }

  /** Returns the deadline that lies this far from now. */
  public static Deadline after(Duration limit) {
    return limit.compareTo(LONGEST) >= 0 ? NONE : new Deadline(System.nanoTime(), limit.toNanos());
  }

  /** Returns whether the time is up or the calling thread has been interrupted. */
  public boolean expired() {
    boolean late = nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos;
    if (late && Thread.currentThread() == owner) {
      notices++;
    }
    return late || Thread.currentThread().isInterrupted();
  }

  /**
   * Returns how often the thread that set the limit has been told that the time is up. If that rose
   * during some work, the work was cut short, whether or not it then returned a result. A solver
   * that is left to end on another thread does not count.
   */
  public long notices() {
    return notices;
  }

  /** Returns the time left, never negative, if there is a limit. */
  public Optional<Duration> remaining() {
    return nanos == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, nanos - (System.nanoTime() - start))));
  }

  /**
   * Returns only if work may go on.
   *
   * @throws DeadlineException if the deadline has {@link #expired}
   */
  public void check() {
    if (expired()) {
      throw new DeadlineException();
    }
  }
}
