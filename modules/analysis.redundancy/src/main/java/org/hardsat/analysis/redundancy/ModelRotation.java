package org.hardsat.analysis.redundancy;

import java.util.BitSet;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.TrueCounts;

/**
 * Shows clauses needed with no query. An assignment that falsifies just one kept clause is a
 * witness for it, now and after any deletion. Flipping a variable of that clause often gives a
 * witness for another, and so on, depth first; the walk also passes through clauses already known
 * to be needed.
 */
final class ModelRotation {
  /** Clauses visited in a row with nothing new, after which the walk keeps to undecided ones. */
  private static final int PATIENCE = 100;

  private final Formula formula;
  private final Verdicts verdicts;

  private final TrueCounts state;

  /** The clauses that {@link #state} does not yet ignore. */
  private final BitSet counted;

  /** By clause: the last walk that visited it. */
  private final int[] visited;

  /** By depth: the false clause, and the position of its literal that was flipped last. */
  private final int[] clauses;

  private final int[] positions;
  private int walks;
  private int idle;

  ModelRotation(Formula formula, Verdicts verdicts, Deadline deadline) {
    this.formula = formula;
    this.verdicts = verdicts;
    state = TrueCounts.at(formula, Assignment.of(formula.vars(), v -> false), deadline);
    counted = ClauseSet.all(formula.clauses()).toBitSet();
    visited = new int[formula.clauses()];
    clauses = new int[formula.clauses()];
    positions = new int[formula.clauses()];
  }

  /** Walks from a witness, or from each neighbour of a model that is one. */
  void from(Assignment assignment) {
    verdicts.ignoreDeleted(state, counted);
    state.moveTo(assignment);
    walks++;
    idle = 0;
    if (state.falseCount() > 0) {
      walk();
      return;
    }
    for (int p = verdicts.turn; p < verdicts.order.length; p++) {
      int variable =
          verdicts.undecided(verdicts.order[p]) ? state.soleSupport(verdicts.order[p]) : 0;
      if (variable != 0) {
        state.flip(variable);
        walk();
        state.flip(variable);
      }
    }
  }

  /** Leaves the assignment as it found it. */
  private void walk() {
    int depth = enter(0) ? 0 : -1;
    while (depth >= 0) {
      if (++positions[depth] < formula.end(clauses[depth])) {
        flipAt(depth);
        if (enter(depth + 1)) {
          depth++;
        } else {
          flipAt(depth);
        }
      } else if (--depth >= 0) {
        flipAt(depth);
      }
    }
  }

  private void flipAt(int depth) {
    state.flip(Math.abs(formula.literal(positions[depth])));
  }

  /**
   * Notes the clause that the assignment is a witness for, and returns whether to go on from it.
   */
  private boolean enter(int depth) {
    if (state.falseCount() != 1 || visited[state.falseClause(0)] == walks) {
      return false;
    }
    int clause = state.falseClause(0);
    if (verdicts.undecided(clause)) {
      verdicts.needed.set(clause);
      idle = 0;
    } else if (idle++ > PATIENCE) {
      return false;
    }
    visited[clause] = walks;
    clauses[depth] = clause;
    positions[depth] = formula.start(clause) - 1;
    return true;
  }
}
