package org.hardsat.export.competition;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.engine.Listener;
import org.hardsat.engine.work.Failures;
import org.hardsat.engine.work.InOrder;
import org.hardsat.extension.Spec;
import org.hardsat.extension.internal.Decimals;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.SolverCatalog;

/**
 * Runs MiniSat until enough instances have outlasted it, or until none are left.
 *
 * @param solvers has the solver {@code process}
 * @param command starts MiniSat
 * @param limit the wall-clock time of a run. One below the rule's can refute it, but not confirm it
 * @param jobs how many run at once
 */
public record MinisatRule(SolverCatalog solvers, String command, Duration limit, int jobs) {
  private static final String NAME = "minisat";

  /** Judges distinct instances, beside which some files could not be read. */
  Finding check(Rules rules, List<Source> instances, int unreadable, Listener listener) {
    SessionFactory minisat;
    try {
      String words = command + " -verb=0 {input} {result}";
      minisat = solvers.named(new Spec("process", Map.of("command", words)).toString());
    } catch (HardsatException e) {
      return new Finding(NAME, Finding.Verdict.UNCHECKED, String.valueOf(e.getMessage()));
    }
    Duration time = limit.compareTo(rules.time()) < 0 ? limit : rules.time();
    AtomicInteger hard = new AtomicInteger();
    AtomicInteger solved = new AtomicInteger();
    List<String> errors = new ArrayList<>();
    listener.progress(0, instances.size());
    InOrder.run(
        instances.size(),
        jobs,
        position -> {
          Source source = instances.get((int) position);
          try {
            if (hard.get() < rules.hard()) {
              (outlasts(minisat, source, time) ? hard : solved).incrementAndGet();
            }
            return List.<String>of();
          } catch (HardsatException e) {
            Failures.stopIfInterrupted();
            return List.of(Failures.of(source.toString(), e));
          }
        },
        (error, position) -> {
          errors.addAll(error);
          listener.progress(position + 1, instances.size());
        });

    boolean inFull = time.equals(rules.time());
    int inDoubt = errors.size() + unreadable + (inFull ? 0 : hard.get());
    String detail =
        String.format(
            "%s took over %s s and %s took less; %s must take over %s s%s",
            hard,
            seconds(time),
            solved,
            rules.hard(),
            seconds(rules.time()),
            errors.isEmpty() ? "" : "; " + errors.size() + " had no answer, as " + errors.get(0));
    return new Finding(
        NAME, Finding.atLeast(rules.hard(), inFull ? hard.get() : 0, inDoubt), detail);
  }

  private static boolean outlasts(SessionFactory minisat, Source source, Duration time) {
    Formula formula = new DimacsReader().read(source.path());
    try (Session session = minisat.open(formula, Deadline.after(time))) {
      session.solve(Query.whole()).findModel();
      return false;
    } catch (DeadlineException e) {
      Failures.stopIfInterrupted();
      return true;
    }
  }

  private static String seconds(Duration time) {
    return Decimals.format(time.toMillis() / 1000.0);
  }
}
