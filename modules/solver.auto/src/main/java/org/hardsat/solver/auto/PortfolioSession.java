package org.hardsat.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.LiteralSweep;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.jspecify.annotations.Nullable;

/**
 * Lets a DPLL and a CDCL session take turns at a query, with budgets that grow.
 *
 * <p>DPLL is many times faster on random formulas, however long they take, and hopeless on some
 * small structured ones, which CDCL then solves in a few thousand conflicts. So DPLL goes first and
 * gets most of the time. Whichever answered last goes first on the next query.
 */
final class PortfolioSession implements Session, LiteralSweep {
  /** Some tens of milliseconds: enough for nearly every random formula up to 250 variables. */
  private static final long FIRST_NODES = 1 << 18;

  /** A conflict takes as long as about 100 nodes, so CDCL gets a fifth of DPLL's time. */
  private static final long FIRST_CONFLICTS = FIRST_NODES / 512;

  private static final int GROWTH = 4;

  /** A batch shares one budget; this keeps a hopeless one from wasting that of all its queries. */
  private static final int MOST_SHARES = 16;

  private final Session dpll;
  private final Supplier<Optional<Session>> openCdcl;
  private final Runnable onDefeat;
  private @Nullable Session cdcl;
  private boolean cdclLeads;
  private long nodes = FIRST_NODES;
  private long conflicts = FIRST_CONFLICTS;
  private @Nullable List<ClauseSet> promise;
  private boolean closed;

  PortfolioSession(
      Session dpll, Supplier<Optional<Session>> openCdcl, boolean defeated, Runnable onDefeat) {
    this.dpll = dpll;
    this.openCdcl = openCdcl;
    this.onDefeat = onDefeat;
    cdclLeads = defeated;
    conflicts *= defeated ? GROWTH * GROWTH : 1;
  }

  @Override
  public Formula formula() {
    return dpll.formula();
  }

  @Override
  public Outcome solve(Query query) {
    return solveAll(List.of(query)).get(0);
  }

  @Override
  public List<Outcome> solveAll(List<Query> queries) {
    checkOpen();
    List<Outcome> outcomes =
        new ArrayList<>(Collections.nCopies(queries.size(), new Outcome.Unknown()));
    int[] open = IntStream.range(0, queries.size()).toArray();
    boolean cdclLed = cdclLeads;
    while (true) {
      Optional<Session> learner = cdclLeads ? cdcl() : Optional.empty();
      long budget =
          learner.isPresent() ? conflicts : nodes / Math.max(1, Math.min(open.length, MOST_SHARES));
      open = turn(learner.orElse(dpll), budget, queries, open, outcomes);
      if (open.length == 0) {
        cdclLeads = learner.isPresent();
        break;
      }
      if (learner.isPresent()) {
        conflicts = grown(conflicts);
      } else {
        nodes = grown(nodes);
      }
      cdclLeads = learner.isEmpty();
    }
    if (cdclLeads && !cdclLed) {
      onDefeat.run();
    }
    return outcomes;
  }

  /** Asks the open queries, and returns those with no answer and budget of their own to spare. */
  private static int[] turn(
      Session session, long budget, List<Query> queries, int[] open, List<Outcome> outcomes) {
    List<Query> limited = new ArrayList<>(open.length);
    for (int q : open) {
      limited.add(queries.get(q).within(Math.min(budget, queries.get(q).budget())));
    }
    List<Outcome> answers = session.solveAll(limited);
    int[] left = new int[open.length];
    int count = 0;
    for (int i = 0; i < open.length; i++) {
      outcomes.set(open[i], answers.get(i));
      if (answers.get(i) instanceof Outcome.Unknown && queries.get(open[i]).budget() > budget) {
        left[count++] = open[i];
      }
    }
    return Arrays.copyOf(left, count);
  }

  private static long grown(long budget) {
    return budget > Query.UNLIMITED / GROWTH ? Query.UNLIMITED : GROWTH * budget;
  }

  @Override
  public Optional<int[]> possibleLiterals(Query query, int enough) {
    checkOpen();
    // A sweep visits a few times the nodes of one query. If it is cut short, queries race as usual.
    Query limited = query.within(Math.min(query.budget(), grown(nodes)));
    return cdclLeads
        ? Optional.empty()
        : dpll.capability(LiteralSweep.class)
            .flatMap(sweep -> sweep.possibleLiterals(limited, enough));
  }

  @Override
  public int batchSize() {
    return cdclLeads ? 1 : dpll.batchSize();
  }

  @Override
  public void narrow(ClauseSet always, ClauseSet possible) {
    dpll.narrow(always, possible);
    promise = List.of(always, possible);
    if (cdcl != null) {
      cdcl.narrow(always, possible);
    }
  }

  @Override
  public <C> Optional<C> capability(Class<C> type) {
    if (type == Prover.class) {
      return cdcl().flatMap(session -> session.capability(type));
    }
    return Session.super.capability(type).or(() -> dpll.capability(type));
  }

  private Optional<Session> cdcl() {
    checkOpen();
    if (cdcl == null) {
      cdcl = openCdcl.get().orElse(null);
      if (cdcl != null && promise != null) {
        cdcl.narrow(promise.get(0), promise.get(1));
      }
    }
    return Optional.ofNullable(cdcl);
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
  }

  @Override
  public void close() {
    closed = true;
    dpll.close();
    if (cdcl != null) {
      cdcl.close();
    }
  }
}
