package org.hardsat.analysis.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.index.CountingPropagator;

/** Cuts what is left of some variables into components, and picks a branch for each. */
final class ComponentSplitter {
  /** What a clause adds to the score of each of its variables, by its free literals. */
  private static final int[] SCORE_BY_WIDTH = {0, 0, 4, 2, 1};

  /** For each variable, what the formula's shape adds to its score. */
  final double[] priorities;

  private final CountingPropagator trail;

  /** Marks of the walk that last reached each variable and clause; they only ever grow. */
  private final long[] variableMarks;

  private final long[] clauseMarks;
  private final int[] scores;
  private final int[] queue;
  private final int[] shortened;
  private long walk;

  ComponentSplitter(CountingPropagator trail) {
    this.trail = trail;
    int vars = trail.formula.vars + 1;
    priorities = new double[vars];
    variableMarks = new long[vars];
    scores = new int[vars];
    queue = new int[vars];
    clauseMarks = new long[trail.formula.clauses.length];
    shortened = new int[trail.formula.clauses.length];
  }

  /**
   * Returns the components among the first {@code count} variables of an ascending list. A free
   * variable that is in none of them is in no open clause.
   */
  List<Component> split(int[] variables, int count) {
    List<Component> parts = new ArrayList<>(4);
    long before = walk;
    for (int i = 0; i < count; i++) {
      int start = variables[i];
      if (variableMarks[start] <= before && trail.isFree(2 * start)) {
        walk++;
        explore(variables, i, count, parts);
      }
    }
    return parts;
  }

  private void explore(int[] variables, int from, int count, List<Component> parts) {
    int[][] literals = trail.formula.clauses;
    int[][] occurrences = trail.formula.occurrences;
    int start = variables[from];
    variableMarks[start] = walk;
    scores[start] = 0;
    queue[0] = start;
    int size = 1;
    int listed = 0;
    int clauses = 0;
    int last = -1;
    for (int head = 0; head < size; head++) {
      for (int side = 0; side < 2; side++) {
        for (int c : occurrences[2 * queue[head] + side]) {
          if (trail.isOpen(c) && clauseMarks[c] != walk) {
            clauseMarks[c] = walk;
            clauses++;
            last = c;
            if (trail.freeCount(c) < literals[c].length) {
              shortened[listed++] = c;
            }
            size = reach(literals[c], SCORE_BY_WIDTH[Math.min(trail.freeCount(c), 4)], size);
          }
        }
      }
    }
    trail.pacer.spend(4L * (size + clauses));
    if (clauses > 0) {
      int[] key = key(variables, from, count, size, listed);
      parts.add(new Component(key, size, clauses == 1 ? last : -1, branch(key, size)));
    }
  }

  private int reach(int[] clause, int score, int queued) {
    int size = queued;
    for (int literal : clause) {
      // An open clause has no true literal, so one that is not false is free.
      if (!trail.isTrue(literal ^ 1)) {
        int variable = literal >> 1;
        if (variableMarks[variable] != walk) {
          variableMarks[variable] = walk;
          scores[variable] = 0;
          queue[size++] = variable;
        }
        scores[variable] += score;
      }
    }
    return size;
  }

  private int[] key(int[] variables, int from, int count, int size, int listed) {
    int[] key = new int[size + listed];
    if (8L * size < count - from) {
      System.arraycopy(queue, 0, key, 0, size);
      Arrays.sort(key, 0, size);
    } else {
      // Picking a large part out of the ascending list is quicker than sorting it.
      for (int i = from, at = 0; at < size; i++) {
        key[at] = variables[i];
        at += variableMarks[variables[i]] == walk ? 1 : 0;
      }
    }
    System.arraycopy(shortened, 0, key, size, listed);
    Arrays.sort(key, size, key.length);
    return key;
  }

  private int branch(int[] variables, int count) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double score = scores[variables[i]] + priorities[variables[i]];
      if (score > most) {
        most = score;
        best = variables[i];
      }
    }
    return best;
  }
}
