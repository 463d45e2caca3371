package org.hardsat.analysis.count;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Resolves away variables that are hidden, or that the shown ones define, where the formula does
 * not grow by it. Either kind adds nothing to the count.
 *
 * <p>Lagniez, Lonca and Marquis, IJCAI 2016, who ask a solver what is defined; here {@link Gates}
 * tells. A defined variable stays if its literals differ in weight.
 */
final class DefinedElimination {
  private static final int MOST_PAIRS = 400;

  private final CountingProblem problem;
  private final Gates gates;

  /** All clauses that there ever were. A deleted one starts with {@link CountingProblem#TRUE}. */
  private final List<int[]> clauses = new ArrayList<>();

  private final List<List<int[]>> occurrences = new ArrayList<>();
  private final Deque<Integer> queue = new ArrayDeque<>();
  private final boolean[] queued;
  private final boolean[] marked;

  private DefinedElimination(CountingProblem problem) {
    this.problem = problem;
    gates = new Gates(problem);
    queued = new boolean[problem.vars + 1];
    marked = new boolean[2 * problem.vars + 2];
    for (int literal = 0; literal < marked.length; literal++) {
      occurrences.add(new ArrayList<>());
    }
    for (int[] clause : problem.clauses) {
      add(clause.clone());
    }
  }

  /** Works for about that many steps, and returns whether a variable went. */
  static boolean simplify(CountingProblem problem, long steps) {
    return new DefinedElimination(problem).run(problem.pacer.spent() + steps);
  }

  private boolean run(long end) {
    boolean changed = false;
    while (!queue.isEmpty() && problem.pacer.spent() < end) {
      int variable = queue.remove();
      changed |= eliminate(variable);
      queued[variable] = !problem.isPresent(variable);
    }
    problem.clauses = living(clauses).toArray(new int[0][]);
    return changed;
  }

  private void add(int[] clause) {
    clauses.add(clause);
    for (int literal : clause) {
      occurrences.get(literal).add(clause);
    }
    enqueue(clause);
  }

  private void enqueue(int[] clause) {
    problem.pacer.spend(clause.length);
    for (int literal : clause) {
      if (!queued[literal >> 1]) {
        queued[literal >> 1] = true;
        queue.add(literal >> 1);
      }
    }
  }

  private List<int[]> living(List<int[]> list) {
    problem.pacer.spend(list.size());
    int size = 0;
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i)[0] != CountingProblem.TRUE) {
        list.set(size++, list.get(i));
      }
    }
    while (list.size() > size) {
      list.remove(list.size() - 1);
    }
    return list;
  }

  private boolean eliminate(int variable) {
    List<int[]> positive = living(occurrences.get(2 * variable));
    List<int[]> negative = living(occurrences.get(2 * variable + 1));
    if ((long) positive.size() * negative.size() > MOST_PAIRS
        || !problem.weights[2 * variable].equals(problem.weights[2 * variable + 1])
        || !(problem.hidden[variable] || gates.define(variable, positive, negative))) {
      return false;
    }
    List<int[]> old = new ArrayList<>(positive);
    old.addAll(negative);
    long room = 0;
    for (int[] clause : old) {
      room += clause.length;
    }
    List<int[]> resolvents = new ArrayList<>();
    for (int[] clause : positive) {
      room -= resolve(variable, clause, negative, resolvents);
      if (room < 0 || resolvents.size() > old.size()) {
        return false;
      }
    }
    for (int[] clause : old) {
      enqueue(clause);
      clause[0] = CountingProblem.TRUE;
    }
    for (int[] clause : resolvents) {
      add(clause);
    }
    // It is in no clause now, so this only takes its weight.
    return problem.equate(2 * variable, CountingProblem.TRUE);
  }

  /** Adds the resolvents of a clause that are no tautologies, and returns their total length. */
  private long resolve(int variable, int[] clause, List<int[]> others, List<int[]> resolvents) {
    int[] start = new int[clause.length - 1];
    int at = 0;
    for (int literal : clause) {
      if (literal >> 1 != variable) {
        marked[literal] = true;
        start[at++] = literal;
      }
    }
    long length = 0;
    for (int[] other : others) {
      problem.pacer.spend(start.length + other.length);
      int[] resolvent = Arrays.copyOf(start, start.length + other.length);
      int size = start.length;
      boolean tautology = false;
      for (int literal : other) {
        tautology |= marked[literal ^ 1];
        if (literal >> 1 != variable && !marked[literal]) {
          resolvent[size++] = literal;
        }
      }
      if (!tautology) {
        resolvents.add(Arrays.copyOf(resolvent, size));
        length += size;
      }
    }
    for (int literal : start) {
      marked[literal] = false;
    }
    return length;
  }
}
