package org.hardsat.analysis.redundancy;

import java.util.BitSet;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.index.TrueCounts;
import org.jspecify.annotations.Nullable;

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

  /** The clauses deleted so far, in that order, are the first {@link #deletedCount}. */
  final int[] deleted;

  int deletedCount;

  /** Kept clauses that have no model together with the needed ones, if such are known. */
  private @Nullable BitSet core;

  Verdicts(int clauses, int[] order) {
    deleted = new int[order.length];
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

  /**
   * Takes a core of the kept clauses. It shows each clause outside it redundant when its turn
   * comes, for as long as none inside it has been deleted.
   *
   * @param atOnce whether to delete those now, which overrules the order
   */
  void refutedBy(BitSet core, boolean atOnce) {
    this.core = core;
    for (int p = turn; atOnce && p < order.length; p++) {
      if (!needed.get(order[p]) && !core.get(order[p])) {
        delete(order[p]);
      }
    }
  }

  /** Carries out the verdicts whose turn has come, and returns whether a clause still needs one. */
  boolean advance() {
    for (; turn < order.length; turn++) {
      int clause = order[turn];
      if (redundant.get(clause) || (core != null && !core.get(clause) && !needed.get(clause))) {
        delete(clause);
      } else if (!needed.get(clause)) {
        return true;
      }
    }
    return false;
  }

  private void delete(int clause) {
    redundant.set(clause);
    if (kept.get(clause)) {
      kept.clear(clause);
      deleted[deletedCount++] = clause;
    }
    if (core != null && core.get(clause)) {
      core = null;
    }
  }
}
