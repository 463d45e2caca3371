package org.hardsat.analysis.redundancy;

import java.util.BitSet;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.index.TrueCounts;

/**
 * What is known of each clause during a deletion. A verdict may come before a clause's turn, but a
 * redundant clause stays until then: the clauses before it are judged with it present.
 */
final class Verdicts {
  final int[] order;

  /** The clauses not yet deleted. */
  final BitSet kept;

  /** The clauses that will be kept. */
  final BitSet needed;

  /** The clauses that have been or will be deleted. */
  final BitSet redundant = new BitSet();

  /** The place in the order of the clause whose turn it is. */
  int turn;

  Verdicts(int clauses, int[] order) {
    this.order = order.clone();
    kept = ClauseSet.all(clauses).toBitSet();
    needed = ClauseSet.all(clauses).toBitSet();
    for (int clause : order) {
      needed.clear(clause);
    }
  }

  boolean undecided(int clause) {
    return !needed.get(clause) && !redundant.get(clause);
  }

  /** Has counts ignore those of the counted clauses that are deleted, which leave that set. */
  void ignoreDeleted(TrueCounts counts, BitSet counted) {
    counted.andNot(kept);
    counted.stream().forEach(counts::ignore);
    counted.clear();
    counted.or(kept);
  }

  /** Carries out the verdicts whose turn has come, and returns whether a clause still needs one. */
  boolean advance() {
    for (; turn < order.length && !undecided(order[turn]); turn++) {
      kept.set(order[turn], needed.get(order[turn]));
    }
    return turn < order.length;
  }
}
