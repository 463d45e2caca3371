package org.hardsat.analysis.effort;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.Statistics;
import org.hardsat.solver.program.ProgramRun;
import org.hardsat.solver.program.RunCost;
import org.hardsat.solver.program.RunStatus;
import org.hardsat.solver.threads.HelperThreads;

/** Runs a solver inside this process, and tells of it as of a program. Its memory is unknown. */
final class LibraryRun {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int MOST_TRIES = 3;

  private LibraryRun() {}

  /**
   * Decides a formula within a limit on processor time. A session knows only the clock, so a run
   * that a busy machine has held back starts again with more of that.
   */
  static ProgramRun of(SessionFactory solver, Formula formula, double limit, Deadline deadline) {
    double wall = 1.05 * limit + 0.01;
    for (int tries = 1; ; tries++) {
      ProgramRun run = within(wall, solver, formula, deadline);
      double cpu = run.cost().cpu();
      if (cpu > limit) {
        return unsolved(run.cost());
      } else if (run.status() == RunStatus.SOLVED || tries == MOST_TRIES) {
        return run;
      }
      wall *= Math.min(4, 1.5 * limit / cpu);
    }
  }

  /** Decides a formula in that many seconds on the clock, which may be infinite. */
  static ProgramRun within(double seconds, SessionFactory solver, Formula formula, Deadline outer) {
    Duration own = Duration.ofNanos((long) (seconds * 1e9));
    boolean sooner =
        Double.isFinite(seconds) && outer.remaining().map(it -> own.compareTo(it) < 0).orElse(true);
    Map<Long, Long> before = cpuNanos();
    long start = System.nanoTime();
    try (Session session = solver.open(formula, sooner ? Deadline.after(own) : outer)) {
      Outcome outcome = session.solve(Query.whole());
      outcome.findModel();
      RunCost cost = since(start, before);
      Optional<Statistics.Counts> counts =
          session.capability(Statistics.class).flatMap(Statistics::counts);
      return new ProgramRun(RunStatus.SOLVED, outcome, cost, counts, "");
    } catch (DeadlineException e) {
      outer.check();
      return unsolved(since(start, before));
    }
  }

  private static ProgramRun unsolved(RunCost cost) {
    return new ProgramRun(
        RunStatus.TIMEOUT, new Outcome.Unknown(), cost, Optional.empty(), "ran out of time");
  }

  private static RunCost since(long start, Map<Long, Long> before) {
    long wall = System.nanoTime() - start;
    long cpu =
        cpuNanos().entrySet().stream()
            .mapToLong(now -> Math.max(0, now.getValue() - before.getOrDefault(now.getKey(), 0L)))
            .sum();
    return new RunCost(cpu / 1e9, wall / 1e9, OptionalLong.empty());
  }

  /** Returns the processor time of this thread and of those that work for it, by their ids. */
  @SuppressWarnings("deprecation") // Java 17 has no threadId().
  private static Map<Long, Long> cpuNanos() {
    Thread[] all = new Thread[2 * Thread.activeCount()];
    Thread.enumerate(all);
    Map<Long, Long> nanos = new HashMap<>();
    Arrays.stream(all)
        .filter(Objects::nonNull)
        .filter(thread -> thread == Thread.currentThread() || HelperThreads.isMine(thread))
        .forEach(thread -> nanos.put(thread.getId(), THREADS.getThreadCpuTime(thread.getId())));
    return nanos;
  }
}
