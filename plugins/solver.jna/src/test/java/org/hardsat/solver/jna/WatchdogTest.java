package org.hardsat.solver.jna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private static final Deadline PAST = Deadline.after(Duration.ZERO);

  /** A search that ends only when it is stopped. It returns 1 if it gave up waiting for that. */
  private static int until(CountDownLatch stopped) {
    try {
      return stopped.await(1, TimeUnit.MINUTES) ? 0 : 1;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static int stoppedSearch() {
    CountDownLatch stopped = new CountDownLatch(1);
    return Watchdog.watch(PAST, () -> until(stopped), stopped::countDown);
  }

  @Test
  void aStopThatFailsIsTriedAgain() {
    CountDownLatch stopped = new CountDownLatch(1);
    AtomicInteger calls = new AtomicInteger();
    Runnable stop =
        () -> {
          if (calls.incrementAndGet() == 1) {
            throw new OutOfMemoryError("once");
          }
          stopped.countDown();
        };
    assertThat(Watchdog.watch(PAST, () -> until(stopped), stop)).isZero();
  }

  @Test
  void aStopThatAlwaysFailsIsReportedAndHoldsUpNoOther() {
    AtomicInteger other = new AtomicInteger(-1);
    Runnable broken =
        () -> {
          throw new IllegalStateException("no such function");
        };
    assertThatThrownBy(() -> Watchdog.watch(PAST, () -> other.getAndSet(stoppedSearch()), broken))
        .isInstanceOf(HardsatException.class)
        .hasMessageContaining("no such function");
    assertThat(other).hasValue(0);
    assertThat(stoppedSearch()).isZero();
  }
}
