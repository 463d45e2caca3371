package org.hardsat.workbench.fuzz;

import java.util.List;
import org.hardsat.extension.internal.Decimals;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.SolverFault;
import org.hardsat.solver.testkit.calls.Suspicion;

/** A solver outside this process, where it may crash or hang. Any thread may call it. */
interface SolverUnderTest extends AutoCloseable {
  /**
   * How a test went.
   *
   * @param suspicions all that may be wrong, in order
   * @param seconds on the clock
   * @param fits false if the formula is beyond the solver's stated size, and was not run
   * @param costly whether it ran into a limit, or took a JVM with it
   */
  record Report(List<Suspicion> suspicions, double seconds, boolean fits, boolean costly) {
    static Report ofHang(double seconds) {
      String detail = "gave no answer in " + Decimals.format(seconds) + " s";
      return new Report(
          List.of(Suspicion.certain(SolverFault.Kind.HANG, detail)), seconds, true, true);
    }
  }

  /**
   * Starts a target.
   *
   * @throws org.hardsat.cnf.HardsatException if it is missing or unavailable
   */
  static SolverUnderTest of(FuzzTarget target) {
    return target.name().command().isPresent() && target.name().unknownWord().isEmpty()
        ? new ProgramUnderTest(target.name().command().get(), target.memory())
        : new SessionsUnderTest(target);
  }

  /** Returns whether it can do more than decide a formula. */
  boolean takesCalls();

  /** Runs a test, for at most that long. */
  Report run(CallSequence test, double seconds);

  /** Makes sure that nothing of earlier tests lasts into the next. */
  default void forget() {}

  @Override
  default void close() {}
}
