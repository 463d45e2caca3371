package org.hardsat.workbench.fuzz;

import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.SolverFault;

/**
 * A test that a solver has failed.
 *
 * @param test its formula and calls
 * @param fault the first thing that went wrong
 * @param seconds that the solver took
 * @param costly whether showing it takes a time limit or the start of a JVM
 */
record FailedTest(CallSequence test, SolverFault fault, double seconds, boolean costly) {
  boolean isHang() {
    return fault.kind() == SolverFault.Kind.HANG;
  }
}
