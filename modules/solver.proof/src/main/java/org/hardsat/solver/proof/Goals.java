package org.hardsat.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.TreeProver;

/** Proves each goal by a tree where the session prefers one, and the others by one CDCL search. */
final class Goals {
  private Goals() {}

  /**
   * Does what {@link Prover#prove} asks, but the goals with trees come first. The CDCL search knows
   * nothing of them, and may delete clauses that a tree needs.
   *
   * @param trees returns what takes the tree of a goal, in which no variable occurs twice
   */
  static boolean prove(
      Session session,
      List<int[]> goals,
      Prover.Steps steps,
      Function<int[], TreeProver.Nodes> trees,
      Deadline deadline) {
    TreeProver search = session.capability(TreeProver.class).orElse(null);
    List<int[]> others = new ArrayList<>();
    // A unit that is proved shrinks every later tree, and the checker propagates it as a lemma.
    int[] units = {};
    for (int[] given : goals) {
      if (search == null) {
        others.add(given);
        continue;
      }
      deadline.check();
      int[] goal = IntStream.of(given).distinct().toArray();
      Query query = Query.whole().assuming(joined(Literals.negated(goal), units));
      if (IntStream.of(goal).map(Math::abs).distinct().count() < goal.length) {
        // A tautology follows from nothing.
        steps.add(goal, 0, goal.length);
      } else if (!search.prefersTree(query)) {
        others.add(given);
      } else if (!search.refute(query, trees.apply(goal))) {
        return false;
      } else if (goal.length == 1) {
        units = joined(units, goal);
      }
    }
    return others.isEmpty() || Proofs.prover(session, deadline).prove(others, steps);
  }

  private static int[] joined(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
