package org.hardsat.solver.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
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
  private final ClauseSet present;
  private final int[] clauses;
  private int @Nullable [] constraint;
  private IntSupplier batchSize;
  private Iterator<Outcome> answers = Collections.emptyIterator();
  private int asked;

  /** Prepares to ask about these clauses, in this order. */
  public Witnesses(Session session, ClauseSet present, int[] clauses) {
    this.session = session;
    this.present = present;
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

  /** Returns the witness of the next clause, if it has one. */
  public Optional<Assignment> next() {
    if (!answers.hasNext()) {
      List<Query> batch = new ArrayList<>();
      int size = Math.max(1, batchSize.getAsInt());
      while (batch.size() < size && asked < clauses.length) {
        Query query = query(session.formula(), present, clauses[asked++]);
        batch.add(constraint == null ? query : query.constrained(constraint));
      }
      answers = session.solveAll(batch).iterator();
    }
    return answers.next().findModel();
  }
}
