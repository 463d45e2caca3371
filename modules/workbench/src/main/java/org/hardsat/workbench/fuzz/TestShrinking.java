package org.hardsat.workbench.fuzz;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.Shrinker;
import org.hardsat.store.Failures;
import org.hardsat.workbench.fuzz.ShrunkTest.State;

/**
 * Shrinks one failure of a real solver, whose runs take time and may not repeat.
 *
 * <p>A hang is shrunk under a short limit, and only the result waits for the whole. That result is
 * still 1-minimal, as a run that ends within the short limit does so within the whole. If it proves
 * to be only slow, the work starts again under a longer limit.
 */
final class TestShrinking {
  private static final int CONFIRMATIONS = 3;
  private static final Duration BETWEEN_SAVES = Duration.ofSeconds(2);

  private final TestJudge judge;
  private final ReferenceAnswers answers;
  private final FailedTest original;
  private final Deadline deadline;
  private final Consumer<ShrunkTest> saves;
  private Deadline nextSave = Deadline.after(BETWEEN_SAVES);
  private long runs;
  private long mostRuns = Long.MAX_VALUE;
  private Predicate<CallSequence> avoided = test -> false;
  private double patience = 1;
  private FailedTest least;

  /**
   * Prepares the work.
   *
   * @param saves hears now and then of the least test so far, in case the work is interrupted
   */
  TestShrinking(
      TestJudge judge,
      ReferenceAnswers answers,
      FailedTest original,
      Deadline deadline,
      Consumer<ShrunkTest> saves) {
    this.judge = judge;
    this.answers = answers;
    this.original = original;
    this.deadline = deadline;
    this.saves = saves;
    least = original;
  }

  /**
   * Shrinks a failure that may be a new bug, within a number of runs. It keeps away from tests that
   * a known bug could explain, or it would slip into that one.
   */
  ShrunkTest runAvoiding(Predicate<CallSequence> explained, long mostRuns) {
    avoided = explained.test(original.test()) ? avoided : explained;
    this.mostRuns = mostRuns;
    return run();
  }

  /** Returns how many smaller tests it has run. */
  long runs() {
    return runs;
  }

  ShrunkTest run() {
    while (true) {
      State state = shrink();
      if (original.isHang() && least.equals(original) && original.seconds() >= judge.timeout()) {
        return new ShrunkTest(original, state);
      }
      judge.solver().forget();
      for (int attempt = 0; attempt < (original.isHang() ? 1 : CONFIRMATIONS); attempt++) {
        Optional<FailedTest> again = sameFailure(least.test(), judge.timeout());
        if (again.isPresent()) {
          return new ShrunkTest(again.get(), attempt == 0 ? state : State.ERRATIC);
        }
      }
      if (original.isHang() && state == State.UNFINISHED) {
        return new ShrunkTest(original, state);
      } else if (!original.isHang() || limit() >= judge.timeout()) {
        return new ShrunkTest(original, State.ERRATIC);
      }
      patience *= 4;
      least = original;
    }
  }

  private State shrink() {
    try {
      Shrinker.shrink(original.test(), test -> !avoided.test(test) && fails(test));
      Shrinker.shrink(least.test(), test -> isStillOwed(test) && fails(test));
      return answers.undecided() == 0 ? State.MINIMAL : State.UNDECIDED;
    } catch (DeadlineException e) {
      Failures.stopIfInterrupted();
      return State.UNFINISHED;
    }
  }

  /** To be 1-minimal, the result must pass without any one part, even where that was avoided. */
  private boolean isStillOwed(CallSequence test) {
    Formula from = least.test().formula();
    boolean oneStep =
        test.formula().clauses() == from.clauses()
            ? test.formula().length() >= from.length() - 1
            : test.formula().clauses() == from.clauses() - 1;
    return avoided.test(least.test()) || (oneStep && avoided.test(test));
  }

  private boolean fails(CallSequence test) {
    if (runs++ >= mostRuns || deadline.expired()) {
      throw new DeadlineException();
    } else if (!test.isPlain() && !judge.solver().takesCalls()) {
      return false;
    }
    Optional<FailedTest> failure = sameFailure(test, limit());
    least = failure.orElse(least);
    if (failure.isPresent() && !original.isHang() && nextSave.expired()) {
      saves.accept(new ShrunkTest(least, State.UNFINISHED));
      nextSave = Deadline.after(BETWEEN_SAVES);
    }
    return failure.isPresent();
  }

  /** On the way to another failure, a smaller test that hangs must not cost the whole limit. */
  private double limit() {
    return Math.min(
        judge.timeout(),
        original.isHang()
            ? patience * judge.shortTimeout()
            : 1 + judge.shortTimeout() + 10 * original.seconds());
  }

  private Optional<FailedTest> sameFailure(CallSequence test, double seconds) {
    return judge
        .run(test, seconds, answers)
        .failure()
        .filter(failure -> failure.fault().signature().equals(original.fault().signature()));
  }
}
