package org.hardsat.solver.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.IncrementalSolver.Answer;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;
import org.hardsat.solver.internal.RepairSearch;

/**
 * Conflict-driven clause learning that writes down what it learns: the proof for solvers that have
 * none of their own.
 *
 * <p>A goal is proved by searching with its literals assumed false. Once the assumptions alone
 * propagate to a conflict, the goal follows by reverse unit propagation. What was learnt serves the
 * later goals too.
 */
final class Cdcl {
  private Cdcl() {}

  /** Does what {@link Prover#prove} asks. */
  static boolean prove(Formula formula, List<int[]> goals, Prover.Steps proof, Deadline deadline) {
    deadline.check();
    // The goals are compacted with the formula, as they may have variables that it lacks.
    Formula.Builder builder = Formula.builder(0);
    formula.writeTo(builder);
    goals.forEach(builder::add);
    CompactFormula names = new CompactFormula(builder.build(), deadline);
    Formula all = names.formula();
    RepairSearch search = new RepairSearch(all.select(ClauseSet.all(formula.clauses())), deadline);
    search.logTo(new Restored(names, proof));
    for (int c = formula.clauses(); c < all.clauses(); c++) {
      int[] goal = all.clause(c);
      if (search.solve(Literals.negated(goal), Query.UNLIMITED) != Answer.UNSATISFIABLE) {
        return false;
      }
      proof.add(names.original().clause(c), 0, goal.length);
      search.addConsequence(goal);
    }
    return true;
  }

  /** Decides a formula within a number of conflicts, and keeps no proof. */
  static Outcome decide(Formula formula, long budget, Deadline deadline) {
    deadline.check();
    CompactFormula names = new CompactFormula(formula, deadline);
    RepairSearch search = new RepairSearch(names.formula(), deadline);
    Answer answer = search.solve(new int[0], budget);
    if (answer != Answer.SATISFIABLE) {
      return answer == Answer.UNKNOWN ? new Outcome.Unknown() : new Outcome.Unsatisfiable();
    }
    BitSet isTrue = new BitSet();
    for (int literal : search.model().literals()) {
      isTrue.set(names.restore(Math.abs(literal)), literal > 0);
    }
    return new Outcome.Satisfiable(Assignment.of(formula.vars(), isTrue::get));
  }

  /** Passes on steps in the variables of the given formula. */
  private record Restored(CompactFormula names, Prover.Steps proof) implements Prover.Steps {
    @Override
    public void add(int[] buffer, int offset, int width) {
      proof.add(names.restore(Arrays.copyOfRange(buffer, offset, offset + width)), 0, width);
    }

    @Override
    public void delete(int[] buffer, int offset, int width) {
      proof.delete(names.restore(Arrays.copyOfRange(buffer, offset, offset + width)), 0, width);
    }
  }
}
