package org.hardsat.workbench.fuzz;

import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.QueryParts;
import org.hardsat.solver.testkit.calls.Suspicion;

/** Runs tests on a solver and judges them. Any thread may call it. */
final class TestJudge implements AutoCloseable {
  private static final double LEAST_SECONDS = 0.1;

  private final FuzzTarget target;
  private final SolverUnderTest solver;
  private final DoubleAccumulator quickest =
      new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);

  /**
   * What became of a test.
   *
   * @param fits false if the solver does not take a formula of its size
   * @param failure unless it passed
   */
  record Verdict(boolean fits, Optional<FailedTest> failure) {}

  TestJudge(FuzzTarget target) {
    this.target = target;
    solver = SolverUnderTest.of(target);
  }

  SolverUnderTest solver() {
    return solver;
  }

  /** Returns the time beyond which the solver hangs. */
  double timeout() {
    return target.seconds();
  }

  /** Returns a time that small formulas do not need, and that is cheap to wait many times. */
  double shortTimeout() {
    double startUp = Double.isFinite(quickest.get()) ? quickest.get() : LEAST_SECONDS;
    return Math.min(timeout(), LEAST_SECONDS + 5 * startUp);
  }

  Verdict run(CallSequence test, double seconds, ReferenceAnswers answers) {
    SolverUnderTest.Report report = solver.run(test, seconds);
    if (!report.costly()) {
      quickest.accumulate(report.seconds());
    }
    return new Verdict(
        report.fits(),
        Suspicion.firstProved(
                report.suspicions(),
                query -> answers.hasModel(QueryParts.flatten(test.formula(), query)))
            .map(fault -> new FailedTest(test, fault, report.seconds(), report.costly())));
  }

  @Override
  public void close() {
    solver.close();
  }
}
