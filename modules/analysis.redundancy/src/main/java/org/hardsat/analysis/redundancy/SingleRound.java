package org.hardsat.analysis.redundancy;

import java.util.BitSet;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Witnesses;
import org.jspecify.annotations.Nullable;

/**
 * Asks about the clause whose turn it is, and makes the most of the answer. A witness is rotated to
 * show other clauses needed. A core of an unsatisfiable formula shows each clause outside it
 * redundant when its turn comes, for as long as none inside it has been deleted.
 */
final class SingleRound {
  private final Session session;
  private final Verdicts verdicts;
  private final Optional<Assignment> model;
  private final boolean anyOrder;
  private final Deadline deadline;
  private @Nullable ModelRotation rotation;
  private @Nullable ClauseSet core;

  SingleRound(
      Session session,
      Verdicts verdicts,
      Optional<Assignment> model,
      boolean anyOrder,
      Deadline deadline) {
    this.session = session;
    this.verdicts = verdicts;
    this.model = model;
    this.anyOrder = anyOrder;
    this.deadline = deadline;
  }

  void play() {
    if (rotation == null) {
      rotation = new ModelRotation(session.formula(), verdicts, deadline);
      model.ifPresent(rotation::from);
      return;
    }
    int clause = verdicts.order[verdicts.turn];
    if (core != null && !core.contains(clause) && isKept(core)) {
      deleteOutside(core);
      return;
    }
    ClauseSet kept = ClauseSet.copyOf(verdicts.kept);
    session.narrow(ClauseSet.copyOf(verdicts.needed), kept);

    // With the clause's negation assumed, a core would not be one of the other clauses alone.
    Outcome outcome =
        session.solve(
            model.isEmpty()
                ? Query.whole().masked(kept.without(clause)).withCore()
                : Witnesses.query(session.formula(), kept, clause));
    Optional<Assignment> witness = outcome.findModel();
    if (witness.isPresent()) {
      verdicts.needed.set(clause);
      rotation.from(witness.get());
    } else {
      verdicts.redundant.set(clause);
      if (model.isEmpty() && outcome instanceof Outcome.Unsatisfiable refuted) {
        core = refuted.core().orElse(null);
        refuted.core().ifPresent(this::deleteOutside);
      }
    }
  }

  private boolean isKept(ClauseSet clauses) {
    BitSet deleted = clauses.toBitSet();
    deleted.andNot(verdicts.kept);
    return deleted.isEmpty();
  }

  private void deleteOutside(ClauseSet core) {
    for (int p = verdicts.turn; p < verdicts.order.length; p++) {
      int clause = verdicts.order[p];
      if (!verdicts.needed.get(clause) && !core.contains(clause)) {
        verdicts.redundant.set(clause);
        verdicts.kept.clear(clause);
      } else if (!verdicts.needed.get(clause) && !anyOrder) {
        return;
      }
    }
  }
}
