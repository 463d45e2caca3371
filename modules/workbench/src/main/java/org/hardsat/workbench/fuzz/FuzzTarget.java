package org.hardsat.workbench.fuzz;

import java.util.List;
import org.hardsat.engine.Registry;
import org.hardsat.solver.program.SolverName;

/**
 * The solver to test, and what it may use.
 *
 * @param name a program, or an installed solver
 * @param registry where that is installed
 * @param seconds on the clock for a formula and its calls, beyond which it hangs
 * @param memory resident bytes
 * @param words the arguments that name all this to {@code hardsat fuzz}
 */
public record FuzzTarget(
    SolverName name, Registry registry, double seconds, long memory, List<String> words) {}
