package org.hardsat.solver.testkit;

import static org.hardsat.solver.testkit.calls.QueryParts.within;

import java.util.BitSet;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.testkit.calls.QueryParts;
import org.jspecify.annotations.Nullable;

/** Answers each query by a search of its own, and holds the caller to the contract. */
final class BruteForceSession implements Session {
  private final Formula formula;
  private final Deadline deadline;

  /** Makes every choice that the contract leaves open; without it the session is plain. */
  private final @Nullable RandomSource whim;

  private ClauseSet always = ClauseSet.of();
  private ClauseSet possible;
  private boolean closed;

  BruteForceSession(Formula formula, Deadline deadline, @Nullable RandomSource whim) {
    this.formula = formula;
    this.deadline = deadline;
    this.whim = whim;
    possible = ClauseSet.all(formula.clauses());
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public Outcome solve(Query query) {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
    query.checkAgainst(formula);
    ClauseSet mask = query.mask().orElseGet(() -> ClauseSet.all(formula.clauses()));
    if (!within(always, mask) || !within(mask, possible)) {
      throw new IllegalArgumentException("the mask " + mask + " breaks the promise of narrow");
    }
    deadline.check();
    if (whim != null && query.budget() <= Integer.MAX_VALUE && whim.nextBoolean()) {
      return new Outcome.Unknown();
    }
    Optional<Assignment> model = search(query);
    if (model.isPresent()) {
      return new Outcome.Satisfiable(model.get());
    }
    if (whim == null || !query.wantsCore() || whim.nextInt(4) == 0) {
      return new Outcome.Unsatisfiable();
    }
    return new Outcome.Unsatisfiable(Optional.of(thin(query, mask, whim)));
  }

  @Override
  public int batchSize() {
    return whim == null ? 1 : 2 + whim.nextInt(15);
  }

  @Override
  public void narrow(ClauseSet always, ClauseSet possible) {
    if (!within(this.always, always)
        || !within(always, possible)
        || !within(possible, this.possible)) {
      throw new IllegalArgumentException("a promise may only be narrower than the one before");
    }
    this.always = always;
    this.possible = possible;
  }

  @Override
  public void close() {
    closed = true;
  }

  private Optional<Assignment> search(Query query) {
    Formula flat = QueryParts.flatten(formula, query);
    return new Dpll(flat, () -> whim != null && whim.nextBoolean(), deadline).next();
  }

  /** Returns a core from which a few random handfuls of clauses have been dropped. */
  private ClauseSet thin(Query query, ClauseSet mask, RandomSource random) {
    ClauseSet core = mask;
    for (int oneIn = 2; oneIn <= 16; oneIn *= 2) {
      BitSet fewer = core.toBitSet();
      for (int c = core.next(0); c >= 0; c = core.next(c + 1)) {
        fewer.set(c, random.nextInt(oneIn) != 0);
      }
      if (search(query.masked(ClauseSet.copyOf(fewer))).isEmpty()) {
        core = ClauseSet.copyOf(fewer);
      }
    }
    return core;
  }
}
