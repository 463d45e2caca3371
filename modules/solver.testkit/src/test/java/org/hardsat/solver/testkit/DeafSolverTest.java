package org.hardsat.solver.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.IncrementalSession;
import org.hardsat.solver.IncrementalSolver;
import org.hardsat.solver.OneShotSession;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** On a large formula, a query ends at its deadline though the solver hears of none. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DeafSolverTest {
  private static final Formula LARGE = Formula.of(5000, IntStream.rangeClosed(1, 5000).toArray());

  private final Semaphore mayEnd = new Semaphore(0);
  private final Semaphore released = new Semaphore(0);

  private final class Deaf implements IncrementalSolver {
    private final Runnable onSearch;

    Deaf(Runnable onSearch) {
      this.onSearch = onSearch;
    }

    @Override
    public void add(int[] buffer, int length) {}

    @Override
    public Answer solve(int[] assumptions, long budget, Deadline deadline) {
      onSearch.run();
      mayEnd.acquireUninterruptibly();
      return Answer.SATISFIABLE;
    }

    @Override
    public Assignment model(int vars) {
      return Assignment.of(vars, v -> true);
    }

    @Override
    public int[] failed(int[] assumptions) {
      return assumptions;
    }

    @Override
    public void close() {
      released.release();
    }
  }

  @Test
  void anInterruptedSolverIsReleasedOnceItsSearchHasEnded() throws InterruptedException {
    Thread caller = Thread.currentThread();
    try (Session session =
        new IncrementalSession("deaf", LARGE, Deadline.none(), () -> new Deaf(caller::interrupt))) {
      assertThatThrownBy(() -> session.solve(Query.whole()))
          .isInstanceOf(DeadlineException.class)
          .hasMessage("interrupted");
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(released.availablePermits()).isZero();
    mayEnd.release();
    assertThat(released.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void aTimeLimitEndsTheQuery() {
    Deadline soon = Deadline.after(Duration.ofMillis(100));
    try (Session session =
        new OneShotSession(
            "deaf",
            LARGE,
            soon,
            (formula, budget, deadline) -> {
              mayEnd.acquireUninterruptibly();
              return new Outcome.Unknown();
            })) {
      assertThatThrownBy(() -> session.solve(Query.whole()))
          .isInstanceOf(DeadlineException.class)
          .hasMessageContaining("Builder.timeout()");
    }
    assertThat(Thread.interrupted()).isFalse();
    mayEnd.release();
  }

  @Test
  void aProverWritesNoStepAfterItsCallerHasLeft() throws InterruptedException {
    Thread caller = Thread.currentThread();
    List<Integer> written = new ArrayList<>();
    Prover.Steps proof =
        new Prover.Steps() {
          @Override
          public void add(int[] buffer, int offset, int width) {
            written.add(buffer[offset]);
          }

          @Override
          public void delete(int[] buffer, int offset, int width) {}
        };
    try (IncrementalSession session =
        new IncrementalSession("deaf", LARGE, Deadline.none(), () -> new Deaf(() -> {}))) {
      session.offer(
          Prover.class,
          (goals, steps) -> {
            try {
              steps.add(new int[] {1}, 0, 1);
              caller.interrupt();
              mayEnd.acquireUninterruptibly();
              steps.add(new int[] {2}, 0, 1);
              return true;
            } finally {
              released.release();
            }
          });
      Prover prover = session.capability(Prover.class).orElseThrow();
      assertThatThrownBy(() -> prover.prove(List.of(), proof))
          .isInstanceOf(DeadlineException.class);
    }
    assertThat(Thread.interrupted()).isTrue();
    mayEnd.release();
    released.acquire();
    assertThat(written).containsExactly(1);
  }

  @Test
  void answersAndFailuresComeThrough() {
    mayEnd.release(2);
    try (Session session =
        new IncrementalSession("deaf", LARGE, Deadline.none(), () -> new Deaf(() -> {}))) {
      assertThat(session.solve(Query.whole()).findModel()).isPresent();
      assertThatThrownBy(() -> session.solve(Query.whole().assuming(-1)))
          .isExactlyInstanceOf(HardsatException.class)
          .hasMessageContaining("assumption -1");
    }
    assertThat(released.availablePermits()).isOne();
  }
}
