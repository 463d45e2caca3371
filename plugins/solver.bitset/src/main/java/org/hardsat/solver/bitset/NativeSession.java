package org.hardsat.solver.bitset;

import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.LocalSearch;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.bitset.java.BitsetSession;
import org.hardsat.solver.bitset.java.LongSearch;
import org.hardsat.solver.bitset.java.QueryBatch;

/** A session on the native kernel, and on the look-ahead search beside it. */
final class NativeSession extends BitsetSession {
  private final Deadline deadline;

  NativeSession(Formula formula, Deadline deadline) {
    super(formula, deadline, NativeSearch::new, 32, isNarrow(formula));
    this.deadline = deadline;
    Kernel.library();
  }

  /**
   * Weights tell little on clauses of five or more, where the kernel on cubes is two or three times
   * as fast as look-ahead all the way down.
   */
  private static boolean isNarrow(Formula formula) {
    int wide = 0;
    for (int c = formula.maxWidth() > 4 ? formula.clauses() : 0; c > 0; c--) {
      wide += formula.width(c - 1) > 4 ? 1 : 0;
    }
    return 4 * wide <= formula.clauses();
  }

  @Override
  protected Optional<LongSearch<?>> lookAhead(QueryBatch batch) {
    GatedFormula gated = new GatedFormula(batch);
    return gated.fits()
        ? Optional.of(new LookaheadSearch(batch, gated, null, deadline))
        : Optional.empty();
  }

  @Override
  public boolean refute(Query query, Nodes tree) {
    QueryBatch batch = batch(List.of(query));
    try (LookaheadSearch search =
        new LookaheadSearch(batch, new GatedFormula(batch), tree, deadline)) {
      advance(search, Query.UNLIMITED);
      return search.outcome(0) instanceof Outcome.Unsatisfiable;
    }
  }

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    return type == LocalSearch.class
        ? Optional.of(type.cast(new NativeWalk(formula(), deadline)))
        : super.capability(type);
  }
}
