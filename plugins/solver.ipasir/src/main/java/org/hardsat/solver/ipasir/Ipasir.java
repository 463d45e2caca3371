package org.hardsat.solver.ipasir;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.BitSet;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.IncrementalSolver;
import org.hardsat.solver.jna.Watchdog;

/** One solver of an IPASIR library. IPASIR has no budgets, so they are ignored. */
final class Ipasir implements IncrementalSolver {
  /**
   * One callback for all solvers: it is never collected, and JNA builds its stub once. It reads the
   * solver's flag, as a parallel solver asks from threads of its own.
   */
  private static final IpasirApi.Terminate TERMINATE = flag -> flag.getInt(0);

  private final String name;
  private final IpasirApi api;
  private final Pointer solver;
  private final Memory stop = new Memory(Integer.BYTES);

  /** Libraries differ on the value of a variable that they never saw, and some crash. */
  private final BitSet seen = new BitSet();

  Ipasir(String name, IpasirApi api, Pointer solver) {
    this.name = name;
    this.api = api;
    this.solver = solver;
    stop.clear();
    api.ipasir_set_terminate(solver, stop, TERMINATE);
  }

  @Override
  public void add(int[] buffer, int length) {
    for (int i = 0; i < length; i++) {
      seen.set(Math.abs(buffer[i]));
      api.ipasir_add(solver, buffer[i]);
    }
  }

  @Override
  public Answer solve(int[] assumptions, long budget, Deadline deadline) {
    for (int literal : assumptions) {
      seen.set(Math.abs(literal));
      api.ipasir_assume(solver, literal);
    }
    stop.setInt(0, 0);
    int status = Watchdog.watch(deadline, () -> api.ipasir_solve(solver), () -> stop.setInt(0, 1));
    return switch (status) {
      case 10 -> Answer.SATISFIABLE;
      case 20 -> Answer.UNSATISFIABLE;
      case 0 -> Answer.UNKNOWN;
      default ->
          throw new HardsatException(
              name + " answered " + status + ", not 10, 20 or 0; try another Builder.solver()");
    };
  }

  @Override
  public Assignment model(int vars) {
    // Only the sign for a positive literal means the same in every library.
    return Assignment.of(vars, v -> seen.get(v) && api.ipasir_val(solver, v) > 0);
  }

  @Override
  public int[] failed(int[] assumptions) {
    return Arrays.stream(assumptions).filter(l -> api.ipasir_failed(solver, l) != 0).toArray();
  }

  @Override
  public void close() {
    api.ipasir_release(solver);
    stop.close();
  }
}
