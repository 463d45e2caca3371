package org.hardsat.workbench.fuzz;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.hardsat.extension.Spec;
import org.hardsat.solver.Solver;
import org.hardsat.solver.testkit.calls.CallSequence;

/** An installed solver, in a JVM for each thread. A JVM serves until a test ends it. */
final class SessionsUnderTest implements SolverUnderTest {
  private final FuzzTarget target;
  private final Deque<ReplayProcess> idle = new ConcurrentLinkedDeque<>();

  SessionsUnderTest(FuzzTarget target) {
    this.target = target;
    // A mistyped id is refused here, with the ids that it resembles.
    Spec spec = target.name().unknownWord().map(Spec::parse).orElse(target.name().spec());
    target.registry().get(Solver.class, spec.id());
    idle.push(ReplayProcess.start(target));
  }

  @Override
  public boolean takesCalls() {
    return true;
  }

  @Override
  public Report run(CallSequence test, double seconds) {
    ReplayProcess found = idle.poll();
    ReplayProcess child = found == null ? ReplayProcess.start(target) : found;
    boolean sound = false;
    try {
      Report report = child.run(test, seconds);
      sound = !report.costly();
      return report;
    } finally {
      if (sound) {
        idle.push(child);
      } else {
        child.close();
      }
    }
  }

  @Override
  public void forget() {
    for (ReplayProcess child = idle.poll(); child != null; child = idle.poll()) {
      child.close();
    }
  }

  @Override
  public void close() {
    forget();
  }
}
