package org.hardsat.analysis.redundancy;

import java.util.BitSet;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.IncrementalSolver.Answer;
import org.hardsat.solver.internal.RepairSearch;
import org.jspecify.annotations.Nullable;

/**
 * Settles the clause whose turn it is with no solver and no selector. With the clause false, either
 * propagation shows that it follows, or a {@link RepairSearch} turns the last witness into its own.
 *
 * <p>Without a model, each witness is rotated and each refutation gives a core, as in Nadel,
 * Ryvchin and Strichman, FMCAD 2013.
 */
final class RepairRound {
  private final Formula formula;
  private final Verdicts verdicts;
  private final boolean anyOrder;
  private final RepairSearch search;

  /** It is there if the formula has no model. */
  private final @Nullable ModelRotation rotation;

  /** How many of the deletions the search knows of. */
  private int followed;

  RepairRound(
      Formula formula,
      Verdicts verdicts,
      Optional<Assignment> model,
      boolean anyOrder,
      Deadline deadline) {
    this.formula = formula;
    this.verdicts = verdicts;
    this.anyOrder = anyOrder;
    BitSet open = (BitSet) verdicts.kept.clone();
    open.andNot(verdicts.needed);
    search = new RepairSearch(formula, open, deadline);
    model.ifPresent(search::startFrom);
    rotation = model.isEmpty() ? new ModelRotation(formula, verdicts, deadline) : null;
  }

  /** Returns false if the clause is left to a solver. */
  boolean play() {
    for (; followed < verdicts.deletedCount; followed++) {
      search.suspend(verdicts.deleted[followed]);
      search.discard();
    }
    int clause = verdicts.order[verdicts.turn];
    search.suspend(clause);
    int[] denial = Literals.negated(formula.clause(clause));
    // With the denial assumed, a core would not be one of the other clauses alone.
    Answer answer = rotation == null ? search.attempt(denial) : search.attemptWishing(denial);
    if (answer == Answer.UNSATISFIABLE) {
      verdicts.redundant.set(clause);
      if (rotation != null) {
        verdicts.refutedBy(search.core(), anyOrder);
      }
      search.discard();
      return true;
    }
    search.resume();
    if (answer == Answer.SATISFIABLE) {
      verdicts.needed.set(clause);
      search.keep(clause);
      if (rotation != null) {
        rotation.from(search.model());
      }
    }
    return answer == Answer.SATISFIABLE;
  }
}
