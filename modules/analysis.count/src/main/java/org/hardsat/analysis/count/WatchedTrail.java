package org.hardsat.analysis.count;

import java.util.Arrays;
import org.hardsat.cnf.index.Pacer;

/**
 * A partial assignment under unit propagation, over clauses that come and go, which the shared
 * propagators do not allow.
 *
 * <p>Two watched literals, from Moskewicz, Madigan, Zhao, Zhang and Malik, DAC 2001. The search for
 * a new one resumes where the last ended, as in Gent, JAIR 2013. The problem's binary clauses are
 * plain lists.
 */
final class WatchedTrail {
  /** The reason of a decision. Below it are those of binary clauses: minus the false literal. */
  static final int DECIDED = -1;

  static final int[] DELETED = {};

  final Pacer pacer;

  /** For each literal: 1 if it is true, -1 if it is false, and else 0. */
  final byte[] values;

  /** For each literal, the others of its binary clauses. {@link CountingProblem#TRUE} is a gap. */
  final int[][] partners;

  /** The true literals, in the order in which they became so. */
  final int[] literals;

  final int[] positions;
  final int[] reasons;
  int size;

  /** The watched clauses by number, those of the problem first. Each watches its first two. */
  int[][] clauses;

  /** The clause that the last failed propagation made false. */
  int[] conflict = DELETED;

  /** For each literal, pairs of a clause that watches it and another literal of that clause. */
  private final int[][] watches;

  private final int[] watchEnds;
  private int[] resume;
  private int head;

  /** Loads a problem and propagates its units. */
  WatchedTrail(CountingProblem problem) {
    pacer = problem.pacer;
    values = new byte[2 * problem.vars + 2];
    values[CountingProblem.TRUE] = 1;
    values[CountingProblem.FALSE] = -1;
    literals = new int[problem.vars];
    positions = new int[problem.vars + 1];
    reasons = new int[problem.vars + 1];
    watches = new int[values.length][];
    Arrays.fill(watches, DELETED);
    watchEnds = new int[values.length];
    clauses = new int[problem.clauses.length][];
    Arrays.fill(clauses, DELETED);
    resume = new int[clauses.length];
    int[] counts = new int[values.length];
    for (int c = 0; c < clauses.length; c++) {
      int[] clause = problem.clauses[c];
      pacer.spend(clause.length);
      if (clause.length > 2) {
        attach(c, clause.clone());
      } else if (clause.length == 2) {
        counts[clause[0]]++;
        counts[clause[1]]++;
      } else if (values[clause[0]] == 0) {
        assign(clause[0], DECIDED);
      }
    }
    partners = new int[values.length][];
    for (int literal = 0; literal < values.length; literal++) {
      partners[literal] = counts[literal] == 0 ? DELETED : new int[counts[literal]];
    }
    for (int[] clause : problem.clauses) {
      if (clause.length == 2) {
        partners[clause[0]][--counts[clause[0]]] = clause[1];
        partners[clause[1]][--counts[clause[1]]] = clause[0];
      }
    }
    propagate();
  }

  /** Adds a clause under an unused number. One of a single literal can only serve as a reason. */
  void attach(int c, int[] clause) {
    if (c >= clauses.length) {
      int before = clauses.length;
      clauses = Arrays.copyOf(clauses, 2 * c + 16);
      Arrays.fill(clauses, before, clauses.length, DELETED);
      resume = Arrays.copyOf(resume, clauses.length);
    }
    clauses[c] = clause;
    resume[c] = 2;
    if (clause.length > 1) {
      watch(clause[0], c, clause[1]);
      watch(clause[1], c, clause[0]);
    }
  }

  /** Removes a watched clause. */
  void detach(int c) {
    for (int side = 0; side < 2; side++) {
      int literal = clauses[c][side];
      int[] list = watches[literal];
      int at = 0;
      while (list[at] != c) {
        at += 2;
      }
      pacer.spend(at / 4);
      watchEnds[literal] -= 2;
      list[at] = list[watchEnds[literal]];
      list[at + 1] = list[watchEnds[literal] + 1];
    }
    clauses[c] = DELETED;
  }

  private void watch(int literal, int c, int blocker) {
    int end = watchEnds[literal];
    if (end == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], 2 * end + 4);
    }
    watches[literal][end] = c;
    watches[literal][end + 1] = blocker;
    watchEnds[literal] = end + 2;
  }

  /** Makes a free literal true. */
  void assign(int literal, int reason) {
    values[literal] = 1;
    values[literal ^ 1] = -1;
    reasons[literal >> 1] = reason;
    positions[literal >> 1] = size;
    literals[size++] = literal;
  }

  /** Decides a free literal and propagates. After a conflict, false, it must be undone. */
  boolean decide(int literal) {
    assign(literal, DECIDED);
    return propagate();
  }

  /** Propagates all new literals, and returns false on a conflict. */
  boolean propagate() {
    while (head < size) {
      int falsified = literals[head++] ^ 1;
      pacer.spend(partners[falsified].length + watchEnds[falsified] + 2L);
      for (int other : partners[falsified]) {
        if (values[other] == 0) {
          assign(other, -falsified);
        } else if (values[other] < 0) {
          conflict = new int[] {falsified, other};
          return false;
        }
      }
      if (watchEnds[falsified] > 0 && !visitWatches(falsified)) {
        return false;
      }
    }
    return true;
  }

  private boolean visitWatches(int falsified) {
    int[] list = watches[falsified];
    for (int at = watchEnds[falsified] - 2; at >= 0; at -= 2) {
      if (values[list[at + 1]] > 0) {
        continue;
      }
      int c = list[at];
      int[] clause = clauses[c];
      int other = clause[0] ^ clause[1] ^ falsified;
      list[at + 1] = other;
      if (values[other] > 0) {
        continue;
      }
      clause[0] = other;
      clause[1] = falsified;
      int next = unwatchedNotFalse(c, clause);
      if (next > 0) {
        clause[1] = clause[next];
        clause[next] = falsified;
        watch(clause[1], c, other);
        int end = watchEnds[falsified] - 2;
        watchEnds[falsified] = end;
        list[at] = list[end];
        list[at + 1] = list[end + 1];
      } else if (values[other] == 0) {
        assign(other, c);
      } else {
        conflict = clause;
        return false;
      }
    }
    return true;
  }

  private int unwatchedNotFalse(int c, int[] clause) {
    int at = resume[c];
    for (int seen = 2; seen < clause.length; seen++) {
      if (values[clause[at]] >= 0) {
        resume[c] = at;
        return at;
      }
      at = at + 1 == clause.length ? 2 : at + 1;
    }
    pacer.spend(clause.length);
    return 0;
  }

  /** Takes back all but the first {@code mark} literals, which were fully propagated. */
  void undo(int mark) {
    while (size > mark) {
      int literal = literals[--size];
      values[literal] = 0;
      values[literal ^ 1] = 0;
    }
    head = mark;
  }
}
