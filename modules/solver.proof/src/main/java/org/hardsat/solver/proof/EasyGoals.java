package org.hardsat.solver.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.IncrementalSolver.Answer;
import org.hardsat.solver.Prover;
import org.hardsat.solver.internal.RepairSearch;

/**
 * Proves the many easy goals of a certificate for a real formula, with no solver.
 *
 * <p>A checker tries propagation on each goal at the end of a proof, so a goal that follows from
 * the formula by that alone needs no line. The others go from last to first: a deleted clause
 * followed from those that were deleted after it.
 */
final class EasyGoals {
  private EasyGoals() {}

  /** Writes the lemmas for the goals that it can prove, and returns the others, in their order. */
  static List<int[]> prove(
      Formula formula, List<int[]> goals, Prover.Steps proof, Deadline deadline) {
    if (goals.size() < 2 || !RepairSearch.suits(formula)) {
      return goals;
    }
    RepairSearch search = new RepairSearch(formula, deadline);
    search.logTo(proof);
    List<int[]> unwritten = new ArrayList<>();
    List<int[]> written = new ArrayList<>();
    for (int[] goal : goals) {
      // A backbone is read off the units, so those must be lemmas.
      boolean follows =
          goal.length > 1 && search.solve(Literals.negated(goal), 0) == Answer.UNSATISFIABLE;
      (follows ? unwritten : written).add(goal);
    }
    Collections.reverse(written);
    List<int[]> hard = new ArrayList<>();
    for (int[] goal : written) {
      if (search.attempt(Literals.negated(goal)) == Answer.UNSATISFIABLE) {
        proof.add(goal, 0, goal.length);
        search.addConsequence(goal);
      } else {
        hard.add(goal);
      }
    }
    if (!hard.isEmpty()) {
      // A solver's proof may delete the clauses that these follow from.
      unwritten.forEach(goal -> proof.add(goal, 0, goal.length));
    }
    Collections.reverse(hard);
    return hard;
  }
}
