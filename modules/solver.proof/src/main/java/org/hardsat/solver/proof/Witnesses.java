package org.hardsat.solver.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Queries;

/** Finds witnesses: assignments that falsify one clause and satisfy the others. */
final class Witnesses {
  /** Each query holds a mask of all clauses, so this bounds the memory of a batch. */
  private static final int MASK_BITS_PER_BATCH = 1 << 22;

  private final Session session;
  private final Formula formula;
  private final Deadline deadline;

  Witnesses(Session session, Deadline deadline) {
    this.session = session;
    this.formula = session.formula();
    this.deadline = deadline;
  }

  /**
   * Hands out, clause by clause, a witness that also satisfies a further clause, if one is given.
   *
   * @return the first clause that has none, or -1
   */
  int findAll(Optional<int[]> constraint, ObjIntConsumer<Assignment> out) {
    return scan(constraint, Integer.MAX_VALUE, out);
  }

  /** Returns the first clause that follows from the others, or -1. */
  int findRedundant() {
    return scan(Optional.empty(), session.batchSize(), (witness, clause) -> {});
  }

  /**
   * Visits the clauses in order and deletes each that follows from those still there. Hands out the
   * witness that each other clause had at its turn, and returns these clauses.
   */
  ClauseSet deleteInOrder(ObjIntConsumer<Assignment> out) {
    ClauseSet kept = ClauseSet.all(formula.clauses());
    for (int c = 0; c < formula.clauses(); c++) {
      deadline.check();
      Optional<Assignment> witness = session.solve(Queries.witness(formula, kept, c)).findModel();
      if (witness.isPresent()) {
        out.accept(witness.get(), c);
      } else {
        kept = kept.without(c);
      }
    }
    return kept;
  }

  private int scan(Optional<int[]> constraint, int wantedBatch, ObjIntConsumer<Assignment> out) {
    int clauses = formula.clauses();
    int size = Math.max(1, Math.min(wantedBatch, MASK_BITS_PER_BATCH / (clauses + 1)));
    ClauseSet all = ClauseSet.all(clauses);
    for (int clause = 0; clause < clauses; ) {
      deadline.check();
      List<Query> batch = new ArrayList<>();
      for (int c = clause; c < clauses && batch.size() < size; c++) {
        Query witness = Queries.witness(formula, all, c);
        batch.add(constraint.map(witness::constrained).orElse(witness));
      }
      for (Outcome outcome : session.solveAll(batch)) {
        Optional<Assignment> witness = outcome.findModel();
        if (witness.isEmpty()) {
          return clause;
        }
        out.accept(witness.get(), clause++);
      }
    }
    return -1;
  }
}
