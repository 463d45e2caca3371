package org.hardsat.solver.internal;

import org.hardsat.cnf.index.Trail;
import org.hardsat.cnf.index.WatchedClauses;

/**
 * Learns the clause of the first unique implication point from a conflict, and drops the literals
 * that the others imply (Sörensson and Biere, SAT 2009).
 */
final class ConflictAnalysis {
  /** In the clause, or implied by literals that are. */
  private static final byte COVERED = 1;

  private static final byte NOT_COVERED = 2;

  /** A deeper literal is simply kept, which bounds the recursion. */
  private static final int MAX_DEPTH = 64;

  /** The clause learnt: the code to assert, then one of the highest level among the rest. */
  final int[] learnt;

  int width;
  int glue;

  private final Trail trail;
  private final WatchedClauses clauses;
  private final VariableOrder order;
  private final byte[] marks;
  private final int[] marked;
  private int markedCount;

  /** By level: the latest conflict whose clause has a literal there. */
  private final long[] levelStamps;

  private long stamp;

  ConflictAnalysis(Trail trail, WatchedClauses clauses, VariableOrder order) {
    this.trail = trail;
    this.clauses = clauses;
    this.order = order;
    int size = trail.levels.length;
    learnt = new int[size];
    marks = new byte[size];
    marked = new int[size];
    levelStamps = new long[size];
  }

  /** Fills {@link #learnt} from a conflict above level 0, and returns the level to go back to. */
  int analyze(int conflict, int now) {
    resolve(conflict, now);
    minimize();
    while (markedCount > 0) {
      marks[marked[--markedCount]] = 0;
    }
    for (int i = 2; i < width; i++) {
      if (level(learnt[i]) > level(learnt[1])) {
        int higher = learnt[i];
        learnt[i] = learnt[1];
        learnt[1] = higher;
      }
    }
    return width == 1 ? 0 : level(learnt[1]);
  }

  private void resolve(int conflict, int now) {
    int[] arena = clauses.arena;
    int index = trail.size;
    int open = 0;
    int clause = conflict;
    width = 1;
    do {
      clauses.use(clause, now);
      for (int i = clause, end = clause + clauses.width(clause); i < end; i++) {
        int variable = arena[i] >>> 1;
        if (marks[variable] == 0 && trail.levels[variable] > 0) {
          mark(variable, COVERED);
          order.bump(variable);
          if (trail.levels[variable] == trail.level) {
            open++;
          } else {
            learnt[width++] = arena[i];
          }
        }
      }
      do {
        index--;
      } while (marks[trail.codes[index] >>> 1] == 0);
      clause = trail.reasons[trail.codes[index] >>> 1];
    } while (--open > 0);
    learnt[0] = trail.codes[index] ^ 1;
  }

  private void minimize() {
    stamp++;
    glue = 1;
    for (int i = 1; i < width; i++) {
      if (levelStamps[level(learnt[i])] != stamp) {
        levelStamps[level(learnt[i])] = stamp;
        glue++;
      }
    }
    int kept = 1;
    for (int i = 1; i < width; i++) {
      if (!isReasonCovered(learnt[i] >>> 1, 0)) {
        learnt[kept++] = learnt[i];
      }
    }
    width = kept;
  }

  private boolean isReasonCovered(int variable, int depth) {
    int reason = trail.reasons[variable];
    if (reason == Trail.NO_REASON || depth == MAX_DEPTH) {
      return false;
    }
    for (int i = reason, end = reason + clauses.width(reason); i < end; i++) {
      int cause = clauses.arena[i] >>> 1;
      if (cause == variable) {
        continue;
      }
      int level = trail.levels[cause];
      if (level > 0 && marks[cause] == 0) {
        // A level that the clause does not touch leads back to a decision outside it.
        boolean covered = levelStamps[level] == stamp && isReasonCovered(cause, depth + 1);
        mark(cause, covered ? COVERED : NOT_COVERED);
      }
      if (marks[cause] == NOT_COVERED) {
        return false;
      }
    }
    return true;
  }

  private void mark(int variable, byte mark) {
    marks[variable] = mark;
    marked[markedCount++] = variable;
  }

  private int level(int code) {
    return trail.levels[code >>> 1];
  }
}
