package org.hardsat.analysis.redundancy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Witnesses;
import org.jspecify.annotations.Nullable;

/**
 * Asks about the next undecided clauses all at once, before the fate of those between is known.
 *
 * <p>Each query takes one of two extremes. With all undecided clauses before it present, a witness
 * shows that the clause is needed whatever becomes of them. With all of them absent, a refutation
 * shows that it is redundant. The other answer often counts too, once the fates are in; where it
 * does not, the clause is asked about again at the other extreme. The first clause is always
 * decided.
 */
final class BatchRound {
  /** A session that takes no more queries than this at once finds them dear. */
  private static final int FEW = 4;

  private final Session session;
  private final Formula formula;
  private final Verdicts verdicts;
  private final Deadline deadline;
  private @Nullable WitnessWalk walk;

  /** The clauses that have been asked about, and of those, the ones expected to be redundant. */
  private final BitSet asked = new BitSet();

  private final BitSet suspected = new BitSet();

  /** A moving share of recent verdicts that were redundant, to guess at a clause not yet asked. */
  private double redundantShare;

  BatchRound(Session session, Verdicts verdicts, boolean unsatisfiable, Deadline deadline) {
    this.session = session;
    this.formula = session.formula();
    this.verdicts = verdicts;
    this.deadline = deadline;
    redundantShare = unsatisfiable ? 1 : 0;
  }

  void play() {
    List<Query> queries = new ArrayList<>();
    BitSet most = (BitSet) verdicts.kept.clone();
    BitSet fewest = (BitSet) verdicts.kept.clone();
    int[] window = new int[session.batchSize()];
    for (int p = verdicts.turn; p < verdicts.order.length && queries.size() < window.length; p++) {
      int clause = verdicts.order[p];
      if (verdicts.needed.get(clause)) {
        continue;
      }
      most.clear(clause);
      fewest.clear(clause);
      if (!verdicts.redundant.get(clause)) {
        if (!asked.get(clause)) {
          asked.set(clause);
          suspected.set(clause, redundantShare > 0.5);
        }
        window[queries.size()] = clause;
        ClauseSet present = ClauseSet.copyOf(suspected.get(clause) ? fewest : most);
        queries.add(Witnesses.query(formula, present, clause));
        most.set(clause);
      }
    }
    List<Outcome> outcomes = session.solveAll(queries);
    judge(window, outcomes);
    if (window.length <= FEW && verdicts.advance()) {
      walk = walk == null ? new WitnessWalk(formula, verdicts, deadline) : walk;
      for (Outcome outcome : outcomes) {
        outcome.findModel().ifPresent(walk::from);
      }
    }
  }

  private void judge(int[] window, List<Outcome> outcomes) {
    boolean allNeeded = true;
    for (int i = 0; i < outcomes.size(); i++) {
      int clause = window[i];
      Optional<Assignment> witness = outcomes.get(i).findModel();
      if (witness.isEmpty() && (suspected.get(clause) || allNeeded)) {
        verdicts.redundant.set(clause);
      } else if (witness.isPresent()
          && (!suspected.get(clause) || satisfiesSurvivors(witness.get(), window, i))) {
        verdicts.needed.set(clause);
      } else {
        suspected.flip(clause);
      }
      allNeeded &= verdicts.needed.get(clause);
      if (!verdicts.undecided(clause)) {
        redundantShare += ((witness.isEmpty() ? 1 : 0) - redundantShare) / 16;
      }
    }
  }

  /** Returns whether every clause before this place in the window is true, or known to go. */
  private boolean satisfiesSurvivors(Assignment witness, int[] window, int place) {
    for (int i = 0; i < place; i++) {
      if (!verdicts.redundant.get(window[i]) && !witness.satisfies(formula, window[i])) {
        return false;
      }
    }
    return true;
  }
}
