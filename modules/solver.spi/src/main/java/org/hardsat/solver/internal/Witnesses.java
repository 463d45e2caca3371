package org.hardsat.solver.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the witnesses of some clauses, a batch at a time and only as far as they are read. A
 * clause's witness is a model of the other clauses present that falsifies it. There is none just if
 * the clause follows from them.
 */
public final class Witnesses {
  private final Session session;
  private final BitSet present;
  private final int[] clauses;
  private int @Nullable [] constraint;
  private IntSupplier batchSize;
  private Iterator<Outcome> answers = Collections.emptyIterator();
  private int read;
  private boolean deletes;
  private @Nullable RepairSearch search;

  /** Prepares to ask about these clauses, in this order. */
  public Witnesses(Session session, ClauseSet present, int[] clauses) {
    this.session = session;
    this.present = present.toBitSet();
    this.clauses = clauses;
    batchSize = session::batchSize;
  }

  /** Returns the query for one clause's witness. */
  public static Query query(Formula formula, ClauseSet present, int clause) {
    return Query.whole()
        .masked(present.contains(clause) ? present.without(clause) : present)
        .assuming(Literals.negated(formula.clause(clause)));
  }

  /** Makes every witness satisfy one more clause. */
  public Witnesses satisfying(int[] clause) {
    constraint = clause;
    return this;
  }

  /** Sets the size of a batch, which otherwise is the one that the session suggests. */
  public Witnesses inBatchesOf(int size) {
    batchSize = () -> size;
    return this;
  }

  /** Makes each clause that has no witness absent for the later ones. */
  public Witnesses deleting() {
    deletes = true;
    return inBatchesOf(1);
  }

  /**
   * Has a {@link RepairSearch} try each clause first, if it suits the formula. All clauses must be
   * present, none may be asked about twice, and there must be no clause to satisfy.
   */
  public Witnesses repairing(Deadline deadline) {
    if (RepairSearch.suits(session.formula())) {
      search = new RepairSearch(session.formula(), ClauseSet.of(clauses).toBitSet(), deadline);
      inBatchesOf(1);
    }
    return this;
  }

  /** Returns the witness of the next clause, if it has one. */
  public Optional<Assignment> next() {
    int clause = clauses[read++];
    Optional<Assignment> witness = search == null ? ask() : repair(search, clause);
    if (deletes && witness.isEmpty()) {
      present.clear(clause);
    }
    return witness;
  }

  private Optional<Assignment> repair(RepairSearch search, int clause) {
    search.suspend(clause);
    Optional<Assignment> witness =
        switch (search.attempt(Literals.negated(session.formula().clause(clause)))) {
          case SATISFIABLE -> Optional.of(search.model());
          case UNSATISFIABLE -> Optional.empty();
          case UNKNOWN -> ask();
        };
    if (deletes && witness.isEmpty()) {
      search.discard();
    } else {
      search.resume();
      search.keep(clause);
    }
    return witness;
  }

  private Optional<Assignment> ask() {
    if (!answers.hasNext()) {
      ClauseSet mask = ClauseSet.copyOf(present);
      List<Query> batch = new ArrayList<>();
      int size = Math.max(1, batchSize.getAsInt());
      for (int i = read - 1; batch.size() < size && i < clauses.length; i++) {
        Query query = query(session.formula(), mask, clauses[i]);
        batch.add(constraint == null ? query : query.constrained(constraint));
      }
      answers = session.solveAll(batch).iterator();
    }
    return answers.next().findModel();
  }
}
