package org.hardsat.solver.kissat;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.lang.invoke.MethodHandles;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.OneShotSolver;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.jna.UserLibrary;
import org.hardsat.solver.jna.Watchdog;

/**
 * One Kissat library. A second search aborts a Kissat solver, so each formula gets a fresh one; and
 * it never calls its terminate callback, so it is stopped from another thread.
 */
final class Kissat implements OneShotSolver {
  private final String path;
  private final KissatApi api;
  private final Optional<Function> setOption;
  private final Optional<Function> setConflictLimit;

  /** Loads the library, or throws a {@link HardsatException} that names it and the cause. */
  Kissat(String path) {
    this.path = path;
    UserLibrary library =
        UserLibrary.open(
            path, "give the path of libkissat.so, which Kissat builds after ./configure --shared");
    api = library.bind(MethodHandles.lookup(), KissatApi.class, KissatBinding.class);
    setOption = library.find("kissat_set_option");
    setConflictLimit = library.find("kissat_set_conflict_limit");
  }

  @Override
  public Outcome solve(Formula formula, long budget, Deadline deadline) {
    Pointer solver = api.kissat_init();
    if (solver == null) {
      throw new HardsatException(path + " made no solver; try another Builder.solver()");
    }
    try {
      setOption.ifPresent(set -> set.invokeInt(new Object[] {solver, "quiet", 1}));
      if (budget <= Integer.MAX_VALUE) {
        setConflictLimit.ifPresent(set -> set.invokeVoid(new Object[] {solver, (int) budget}));
      }
      load(solver, formula, deadline);
      int status =
          Watchdog.watch(
              deadline, () -> api.kissat_solve(solver), () -> api.kissat_terminate(solver));
      return switch (status) {
        case 10 ->
            new Outcome.Satisfiable(
                Assignment.of(formula.vars(), v -> api.kissat_value(solver, v) > 0));
        case 20 -> new Outcome.Unsatisfiable();
        case 0 -> new Outcome.Unknown();
        default ->
            throw new HardsatException(
                path + " answered " + status + ", not 10, 20 or 0; try another Builder.solver()");
      };
    } finally {
      api.kissat_release(solver);
    }
  }

  private void load(Pointer solver, Formula formula, Deadline deadline) {
    for (int c = 0; c < formula.clauses(); c++) {
      if ((c & 0xfff) == 0) {
        deadline.check();
      }
      for (int i = formula.start(c); i < formula.end(c); i++) {
        if ((i & 0xffff) == 0xffff) {
          deadline.check();
        }
        api.kissat_add(solver, formula.literal(i));
      }
      api.kissat_add(solver, 0);
    }
  }
}
