package org.hardsat.analysis.count;

import java.util.Arrays;

/**
 * Enters the branches of a count, and learns a clause from each that ends in a conflict.
 *
 * <p>The clause is that of the first unique implication point, from Zhang, Madigan, Moskewicz and
 * Malik, ICCAD 2001. A count cannot jump back, as that would lose the sums on the way. So the
 * latest clauses, which may be unit far above where they were learned, are looked at in each new
 * branch.
 */
final class ClauseLearning {
  private static final int RECENT = 16;
  private static final int LONGEST_KEPT = 3;

  /** Conflicts age by branches, so that rare ones steer nothing. This halves them in 2,000. */
  private static final double GROWTH = 1.00035;

  private static final double TELLING_CONFLICTS = 1_000;
  private static final double HUGE = 1e100;

  private final WatchedTrail trail;
  private final double[] activities;
  private double weight = 1;
  private final int firstLearned;
  private final int firstLimit;
  private final boolean[] seen;
  private final int[] found;
  private final int[] binary = new int[1];
  private final int[] recent = new int[RECENT];

  /** For each learned clause, the last conflict in which it took part. */
  private long[] lastUses = new long[16];

  private int next;
  private int held;
  private int limit;
  private long conflicts;

  /** Keeps that many long clauses at first, and slowly more. */
  ClauseLearning(CountingProblem problem, WatchedTrail trail, int firstLimit) {
    this.firstLimit = firstLimit;
    limit = firstLimit;
    this.trail = trail;
    firstLearned = problem.clauses.length;
    next = firstLearned;
    activities = new double[problem.vars + 1];
    seen = new boolean[problem.vars + 1];
    found = new int[problem.vars + 1];
    Arrays.fill(recent, -1);
  }

  /**
   * Returns in how many conflicts a variable was. The older count less, and all do while they are
   * too few to tell much.
   */
  double activity(int variable) {
    return activities[variable] / weight * Math.min(1, conflicts / TELLING_CONFLICTS);
  }

  /** Decides a free literal and propagates. After a conflict, false, it must be undone. */
  boolean enter(int literal) {
    weight *= GROWTH;
    if (weight > HUGE) {
      weight /= HUGE;
      for (int v = 0; v < activities.length; v++) {
        activities[v] /= HUGE;
      }
    }
    int mark = trail.size;
    if (trail.decide(literal) && assertRecent()) {
      return true;
    }
    learn(mark);
    return false;
  }

  private boolean assertRecent() {
    for (int i = 0; i < RECENT; i++) {
      int c = recent[i];
      if (c < 0 || trail.values[trail.clauses[c][0]] > 0) {
        continue;
      }
      int[] clause = trail.clauses[c];
      int at = 1;
      while (at < clause.length && trail.values[clause[at]] < 0) {
        at++;
      }
      if (at < clause.length) {
        recent[i] = -1;
      } else if (trail.values[clause[0]] < 0) {
        trail.conflict = clause;
        return false;
      } else {
        trail.assign(clause[0], c);
        if (!trail.propagate()) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Resolves the conflict until one literal from {@code mark} on is left, and keeps that clause. A
   * conflict with no such literal teaches nothing.
   */
  private void learn(int mark) {
    int size = 1;
    int open = 0;
    int at = trail.size;
    int pivot = 0;
    int[] clause = trail.conflict;
    while (true) {
      trail.pacer.spend(clause.length);
      for (int literal : clause) {
        int v = literal >> 1;
        if (literal != pivot && !seen[v]) {
          seen[v] = true;
          activities[v] += weight;
          if (trail.positions[v] >= mark) {
            open++;
          } else {
            found[size++] = literal;
          }
        }
      }
      if (open == 0) {
        unmark(size);
        return;
      }
      do {
        pivot = trail.literals[--at];
      } while (!seen[pivot >> 1]);
      seen[pivot >> 1] = false;
      if (--open == 0) {
        break;
      }
      clause = reason(pivot >> 1);
    }
    found[0] = pivot ^ 1;
    add(minimised(size));
  }

  private int[] reason(int variable) {
    int reason = trail.reasons[variable];
    if (reason >= firstLearned) {
      lastUses[reason - firstLearned] = conflicts;
    }
    binary[0] = -reason;
    return reason >= 0 ? trail.clauses[reason] : binary;
  }

  /** Drops literals that others imply, and puts the latest of the rest second, to be watched. */
  private int[] minimised(int size) {
    int[] clause = new int[size];
    clause[0] = found[0];
    int kept = 1;
    for (int i = 1; i < size; i++) {
      int v = found[i] >> 1;
      if (!isImplied(v)) {
        clause[kept++] = found[i];
        if (trail.positions[v] > trail.positions[clause[1] >> 1]) {
          clause[kept - 1] = clause[1];
          clause[1] = found[i];
        }
      }
    }
    unmark(size);
    return Arrays.copyOf(clause, kept);
  }

  private boolean isImplied(int variable) {
    if (trail.reasons[variable] == WatchedTrail.DECIDED) {
      return false;
    }
    for (int literal : reason(variable)) {
      if (!seen[literal >> 1]) {
        return false;
      }
    }
    return true;
  }

  private void unmark(int size) {
    for (int i = 1; i < size; i++) {
      seen[found[i] >> 1] = false;
    }
  }

  private void add(int[] clause) {
    conflicts++;
    if (held >= limit) {
      forgetHalf();
    }
    while (next < trail.clauses.length && trail.clauses[next].length > 0) {
      next++;
    }
    trail.attach(next, clause);
    if (next - firstLearned >= lastUses.length) {
      lastUses = Arrays.copyOf(lastUses, 2 * lastUses.length);
    }
    lastUses[next - firstLearned] = conflicts;
    held += clause.length > LONGEST_KEPT ? 1 : 0;
    recent[(int) (conflicts % RECENT)] = next;
  }

  /** Deletes the long clauses that have been idle for longest, unless they are reasons. */
  private void forgetHalf() {
    int end = Math.min(trail.clauses.length, firstLearned + lastUses.length);
    long[] ages = new long[held];
    int size = 0;
    for (int c = firstLearned; c < end; c++) {
      int[] clause = trail.clauses[c];
      if (clause.length > LONGEST_KEPT
          && (trail.values[clause[0]] <= 0 || trail.reasons[clause[0] >> 1] != c)) {
        ages[size++] =
            Math.min(conflicts - lastUses[c - firstLearned], Integer.MAX_VALUE) << 32 | c;
      }
    }
    Arrays.sort(ages, 0, size);
    for (int i = size / 2; i < size; i++) {
      trail.detach((int) ages[i]);
      held--;
    }
    Arrays.fill(recent, -1);
    next = firstLearned;
    limit = Math.max(2 * held, firstLimit + 10 * (int) Math.sqrt((double) conflicts));
  }
}
