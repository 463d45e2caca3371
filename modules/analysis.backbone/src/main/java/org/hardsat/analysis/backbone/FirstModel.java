package org.hardsat.analysis.backbone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.index.TrueCounts;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/**
 * Lowers any model to the lexicographically first, variable by variable.
 *
 * <p>A variable needs a query only if it is true in the model in hand and a plain flip breaks a
 * clause. The queries of a batch each assume that those before it have no model, so the first that
 * has one ends the batch.
 */
public final class FirstModel {
  private final Session session;

  private final TrueCounts model;
  private final int[] literals;

  /** Starts from any model of the session's formula. */
  public FirstModel(Session session, Assignment any, Deadline deadline) {
    this.session = session;

    model = TrueCounts.at(session.formula(), any, deadline);
    literals = new int[session.formula().vars()];
  }

  /** Returns the true literal of each variable. */
  public int[] literals() {
    for (int settled = 0; settled < literals.length; ) {
      settled = settleAfter(settled);
    }
    return literals;
  }

  /** Asks one batch, and returns how many variables then have their final value. */
  private int settleAfter(int settled) {
    List<Query> queries = new ArrayList<>();
    List<Integer> asked = new ArrayList<>();
    int batchSize = session.batchSize();
    int last = settled;
    while (last < literals.length && queries.size() < batchSize) {
      int v = ++last;
      literals[v - 1] = -v;
      if (model.isTrue(v) && !flipKeepsModel(v)) {
        queries.add(Query.whole().assuming(Arrays.copyOf(literals, v)));
        asked.add(v);
        literals[v - 1] = v;
      }
    }
    List<Outcome> outcomes = queries.isEmpty() ? List.of() : session.solveAll(queries);
    for (int i = 0; i < outcomes.size(); i++) {
      Optional<Assignment> lower = outcomes.get(i).findModel();
      if (lower.isPresent()) {
        int v = asked.get(i);
        literals[v - 1] = -v;
        model.moveTo(lower.get());
        return v;
      }
    }
    return last;
  }

  private boolean flipKeepsModel(int variable) {

    model.flip(variable);
    if (model.falseCount() == 0) {
      return true;
    }
    model.flip(variable);
    return false;
  }
}
