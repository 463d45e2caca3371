package org.hardsat.analysis.redundancy;

import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.RepairSearch;
import org.jspecify.annotations.Nullable;

/**
 * Visits clauses in a given order and deletes each that follows from the others still kept, which
 * leaves an equivalent irredundant subset: a minimal unsatisfiable one if there is no model.
 *
 * <p>Boufkhad and Roussel, AAAI 2000. Unlike the paper, it asks about many clauses at once ({@link
 * BatchRound}), or draws on cores and witnesses ({@link SingleRound}), whichever suits the solver.
 * On a real formula, {@link RepairRound} settles nearly all before that. They only skip queries
 * whose answer they prove, so the result is that of the plain loop.
 */
public final class IrredundantSubset {
  private final Session session;
  private final Verdicts verdicts;
  private final BatchRound batch;
  private final SingleRound single;
  private final @Nullable RepairRound repair;

  /**
   * Prepares the deletion.
   *
   * @param session a session that this may narrow
   * @param model any model of its formula, or nothing if it is unsatisfiable
   * @param order the clauses to visit; any others are kept
   * @param anyOrder whether cores may overrule the order, so that the result depends on the solver
   */
  public IrredundantSubset(
      Session session,
      Optional<Assignment> model,
      int[] order,
      boolean anyOrder,
      Deadline deadline) {
    this(session, model, order, anyOrder, RepairSearch.suits(session.formula()), deadline);
  }

  IrredundantSubset(
      Session session,
      Optional<Assignment> model,
      int[] order,
      boolean anyOrder,
      boolean repairs,
      Deadline deadline) {
    this.session = session;
    verdicts = new Verdicts(session.formula().clauses(), order);
    batch = new BatchRound(session, verdicts, model.isEmpty(), deadline);
    single = new SingleRound(session, verdicts, model, anyOrder, deadline);
    repair =
        repairs ? new RepairRound(session.formula(), verdicts, model, anyOrder, deadline) : null;
  }

  /** Returns the clauses that are kept. */
  public ClauseSet kept() {
    while (verdicts.advance()) {
      round();
    }
    return ClauseSet.copyOf(verdicts.kept);
  }

  /**
   * Returns whether no clause is redundant, stopping at the first that is. {@link #kept} goes on
   * from there.
   */
  boolean keepsAll() {
    while (verdicts.redundant.isEmpty() && verdicts.advance()) {
      round();
    }
    return verdicts.redundant.isEmpty();
  }

  private void round() {
    if (repair != null && repair.play()) {
      return;
    }
    if (session.batchSize() > 1) {
      batch.play();
    } else {
      single.play();
    }
  }
}
