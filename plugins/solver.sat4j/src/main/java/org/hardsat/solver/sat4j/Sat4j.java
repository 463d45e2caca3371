package org.hardsat.solver.sat4j;

import java.util.Arrays;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.solver.IncrementalSolver;
import org.hardsat.solver.Statistics;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * One Sat4j solver, in its Glucose configuration, which never looks at the clock or the heap. The
 * restarts of its default, Glucose 2.1, make it hundreds of times slower on parity chains.
 *
 * <p>Sat4j's own limits start a timer thread or leave a counter behind on every call, so one limit
 * that is out of reach stands for all calls, and a listener ends each search.
 */
final class Sat4j implements IncrementalSolver {
  /** Variables declared ahead of need, as each new one makes Sat4j forget its scores. */
  private static final int SPARE = 64;

  private final ICDCL<?> solver = SolverFactory.newGlucose();
  private final Brake brake = new Brake();
  private final VecInt clause = new VecInt();
  private int declared;
  private boolean searched;

  /** Sat4j throws when an added clause is false at once, and does not remember it. */
  private boolean inconsistent;

  Sat4j() {
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    // Simplification takes the assumptions of a call for facts.
    solver.setDBSimplificationAllowed(false);
    solver.setSearchListener(brake);
  }

  @Override
  public void add(int[] buffer, int length) {
    declare(buffer, length);
    for (int i = 0; i < length && !inconsistent; i++) {
      if (buffer[i] != 0) {
        clause.push(buffer[i]);
        continue;
      }
      try {
        solver.addClause(clause);
      } catch (ContradictionException e) {
        inconsistent = true;
      }
      clause.clear();
    }
  }

  @Override
  public Answer solve(int[] assumptions, long budget, Deadline deadline) {
    if (inconsistent) {
      return Answer.UNSATISFIABLE;
    }
    declare(assumptions, assumptions.length);
    searched = true;
    brake.conflictsLeft = budget;
    brake.deadline = deadline;
    while (true) {
      try {
        boolean satisfiable = solver.isSatisfiable(new VecInt(assumptions), /* global= */ true);
        return satisfiable ? Answer.SATISFIABLE : Answer.UNSATISFIABLE;
      } catch (TimeoutException e) {
        if (brake.conflictsLeft < 0 || deadline.expired()) {
          return Answer.UNKNOWN;
        }
        // The standing limit was reached after all. This makes the next call set it anew.
        solver.expireTimeout();
      } finally {
        solver.setKeepSolverHot(true);
      }
    }
  }

  @Override
  public Assignment model(int vars) {
    return Assignment.of(vars, v -> v <= declared && solver.model(v));
  }

  @Override
  public int[] failed(int[] assumptions) {
    IVecInt failed = inconsistent ? null : solver.unsatExplanation();
    return failed == null ? new int[0] : Arrays.copyOf(failed.toArray(), failed.size());
  }

  @Override
  public Optional<Statistics.Counts> counts() {
    return Optional.of(
        new Statistics.Counts(solver.getStats().getConflicts(), solver.getStats().getDecisions()));
  }

  @Override
  public void close() {}

  /** Declares all variables up to the highest here. A hot solver would never decide a new one. */
  private void declare(int[] literals, int length) {
    int highest = 0;
    for (int i = 0; i < length; i++) {
      highest = Math.max(highest, Math.abs(literals[i]));
    }
    if (highest > declared) {
      solver.setKeepSolverHot(false);
      int wanted = highest + (searched ? SPARE : 0);
      while (declared < wanted) {
        solver.registerLiteral(++declared);
      }
    }
  }

  /**
   * Ends a search after a conflict, where Sat4j's loop touches no limit before it tests it. One
   * propagation can take seconds, so the deadline also breaks into that; the solver is then never
   * used again.
   */
  @SuppressWarnings("serial") // Sat4j makes listeners serializable; this one is never written.
  private final class Brake extends SearchListenerAdapter<ISolverService> {
    private long conflictsLeft;
    private Deadline deadline = Deadline.none();
    private int propagations;

    @Override
    public void backjump(int level) {
      if (--conflictsLeft < 0 || deadline.expired()) {
        solver.expireTimeout();
      }
    }

    @Override
    public void propagating(int literal) {
      if ((++propagations & 255) == 0) {
        deadline.check();
      }
    }
  }
}
