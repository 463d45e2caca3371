package org.hardsat.solver.testkit;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.calls.CallReplay;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.CallText;
import org.hardsat.solver.testkit.calls.QueryParts;
import org.hardsat.solver.testkit.calls.Shrinker;
import org.hardsat.solver.testkit.calls.SolverFault;
import org.hardsat.solver.testkit.calls.Suspicion;

/** Words the fault of a failed check by the least calls and clauses that show it. */
final class ShrunkFault {
  /** It is part of the time for a check, and many checks may meet the same bug. */
  private static final Duration LIMIT = Duration.ofSeconds(2);

  private static final int LONGEST_PART = 400;

  private final SessionFactory solver;
  private final Predicate<Formula> fits;
  private final Deadline deadline = Deadline.after(LIMIT);
  private Optional<SolverFault> fault = Optional.empty();
  private CallSequence least;

  private ShrunkFault(SessionFactory solver, Predicate<Formula> fits, CallSequence calls) {
    this.solver = solver;
    this.fits = fits;
    least = calls;
  }

  /** Returns one line, unless the calls go well when they are made again. */
  static Optional<String> of(SessionFactory solver, Predicate<Formula> fits, CallSequence calls) {
    ShrunkFault search = new ShrunkFault(solver, fits, calls);
    try {
      if (search.fails(calls)) {
        Shrinker.shrink(calls, search::fails);
      }
    } catch (DeadlineException e) {
      return search.line().map(line -> line + " (not fully shrunk; try hardsat fuzz)");
    }
    return search.line();
  }

  private Optional<String> line() {
    return fault.map(found -> describe(found, least));
  }

  private boolean fails(CallSequence calls) {
    deadline.check();
    Formula formula = calls.formula();
    if (!fits.test(formula)) {
      return false;
    }
    Optional<SolverFault> found =
        Suspicion.firstProved(
            CallReplay.of(calls, solver, deadline),
            q ->
                new Dpll(QueryParts.flatten(formula, q), () -> false, deadline).next().isPresent());
    if (found.isEmpty() || !found.get().signature().equals(fault.orElse(found.get()).signature())) {
      return false;
    }
    fault = found;
    least = calls;
    return true;
  }

  static String describe(SolverFault fault, CallSequence sequence) {
    String calls = sequence.calls().stream().map(CallText::of).collect(Collectors.joining("; "));
    return "it " + fault.detail() + ": " + brief(calls) + " on " + brief(sequence.formula());
  }

  private static String brief(Object value) {
    String text = value.toString();
    return text.length() <= LONGEST_PART ? text : text.substring(0, LONGEST_PART) + " ...";
  }
}
