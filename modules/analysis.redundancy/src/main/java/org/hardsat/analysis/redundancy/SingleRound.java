package org.hardsat.analysis.redundancy;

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
 * show other clauses needed. A core of an unsatisfiable formula shows others redundant.
 */
final class SingleRound {
  private final Session session;
  private final Verdicts verdicts;
  private final Optional<Assignment> model;
  private final boolean anyOrder;
  private final Deadline deadline;
  private @Nullable ModelRotation rotation;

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
        refuted.core().ifPresent(core -> verdicts.refutedBy(core.toBitSet(), anyOrder));
      }
    }
  }
}
