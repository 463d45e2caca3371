package org.hardsat.solver.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.BackboneFilter;
import org.hardsat.solver.internal.RepairSearch;

/** Finds models among which every variable outside the backbone takes both values. */
final class VaryingModels {
  /** Early models settle many variables each, so a large first batch would mostly be wasted. */
  private static final int MAX_BATCH = 32;

  private final Assignment first;
  private final Consumer<Assignment> out;

  /** The variables on which all models so far agree. */
  private final BitSet agreed = new BitSet();

  private VaryingModels(Assignment first, Consumer<Assignment> out) {
    this.first = first;
    this.out = out;
    agreed.set(1, first.vars() + 1);
  }

  /**
   * Hands out the first model and each that shows something new.
   *
   * @param spared variables not to ask about
   * @return the literals, by variable, that are true in all these models
   */
  static int[] find(
      Session session,
      Assignment first,
      BitSet spared,
      Deadline deadline,
      Consumer<Assignment> out) {
    VaryingModels models = new VaryingModels(first, out);
    out.accept(first);
    models.offer(flipUnused(session.formula(), first, deadline));
    if (RepairSearch.suits(session.formula())) {
      RepairSearch search = new RepairSearch(session.formula(), deadline);
      search.startFrom(first);
      int[] open = Literals.filter(first.literals(), literal -> !spared.get(Math.abs(literal)));
      BackboneFilter.sift(search, open, () -> models.offer(search.model()));
    }
    for (int v = models.agreed.nextSetBit(0); v >= 0; v = v < 0 ? v : models.agreed.nextSetBit(v)) {
      deadline.check();
      List<Query> batch = new ArrayList<>();
      int room = Math.min(MAX_BATCH, Math.max(1, session.batchSize()));
      for (; v >= 0 && batch.size() < room; v = models.agreed.nextSetBit(v + 1)) {
        if (!spared.get(v)) {
          batch.add(Query.whole().assuming(first.isTrue(v) ? -v : v));
        }
      }
      for (Outcome outcome : session.solveAll(batch)) {
        outcome.findModel().ifPresent(models::offer);
      }
    }
    return models.agreed.stream().map(v -> first.isTrue(v) ? v : -v).toArray();
  }

  private static Assignment flipUnused(Formula formula, Assignment model, Deadline deadline) {
    UsedVariables used = new UsedVariables(formula, deadline);
    return Assignment.of(model.vars(), v -> model.isTrue(v) == (used.rank(v) >= 0));
  }

  private void offer(Assignment model) {
    BitSet differing = BitSet.valueOf(model.words());
    differing.xor(BitSet.valueOf(first.words()));
    if (differing.intersects(agreed)) {
      agreed.andNot(differing);
      out.accept(model);
    }
  }
}
