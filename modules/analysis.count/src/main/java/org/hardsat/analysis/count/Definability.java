package org.hardsat.analysis.count;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/**
 * Shows the hidden variables that the shown ones define. That changes no count, and lets the search
 * branch on them. Many projections are on the inputs of a circuit, and so come to a plain count.
 *
 * <p>{@link Gates} are followed first. The rest is Padoa's method, as in Lagniez, Lonca and
 * Marquis, IJCAI 2016: a variable is defined unless two models that agree on the shown ones differ
 * in it.
 */
final class Definability {
  private static final int MOST_QUERIES = 100;
  private static final long STEPS_OF_A_QUERY = 5_000;

  private Definability() {}

  /** Follows gates for about that many steps, and then asks the subject's solver. */
  static void show(CountingProblem problem, long steps, Subject subject) {
    followGates(problem, problem.pacer.spent() + steps);
    int[] hidden = problem.presentHidden();
    if (hidden.length > 0) {
      try (Session session =
          subject.solver().open(twoModels(problem, hidden), subject.deadline())) {
        ask(problem, hidden, session);
      }
    }
  }

  private static void followGates(CountingProblem problem, long end) {
    Gates gates = new Gates(problem);
    int[][] occurrences = problem.occurrences(problem.clauses);
    Deque<Integer> queue = new ArrayDeque<>();
    boolean[] queued = problem.hidden.clone();
    Arrays.stream(problem.presentHidden()).forEach(queue::add);
    while (!queue.isEmpty() && problem.pacer.spent() < end) {
      int v = queue.remove();
      queued[v] = false;
      List<int[]> clauses = new ArrayList<>();
      for (int literal = 2 * v; literal <= 2 * v + 1; literal++) {
        for (int c : occurrences[literal]) {
          clauses.add(problem.clauses[c]);
        }
      }
      int positive = occurrences[2 * v].length;
      if (gates.define(
          v, clauses.subList(0, positive), clauses.subList(positive, clauses.size()))) {
        problem.hidden[v] = false;
        for (int[] clause : clauses) {
          problem.pacer.spend(clause.length);
          for (int literal : clause) {
            if (problem.hidden[literal >> 1] && !queued[literal >> 1]) {
              queued[literal >> 1] = true;
              queue.add(literal >> 1);
            }
          }
        }
      }
    }
  }

  /**
   * The copy of a hidden variable comes before the one that says: it is true, and its copy false.
   */
  private static int copy(CountingProblem problem, int place) {
    return problem.vars + 2 * place + 1;
  }

  private static Formula twoModels(CountingProblem problem, int[] hidden) {
    Formula.Builder formula = Formula.builder(problem.vars + 2 * hidden.length);
    int[] copies = new int[problem.vars + 1];
    Arrays.setAll(copies, v -> v);
    for (int i = 0; i < hidden.length; i++) {
      int copy = copy(problem, i);
      copies[hidden[i]] = copy;
      formula.add(-(copy + 1), hidden[i]).add(-(copy + 1), -copy);
    }
    for (int[] clause : problem.clauses) {
      problem.pacer.spend(8L * clause.length);
      int[] first = new int[clause.length];
      int[] second = new int[clause.length];
      for (int i = 0; i < clause.length; i++) {
        first[i] = Literals.ofCode(clause[i]);
        second[i] = Integer.signum(first[i]) * copies[clause[i] >> 1];
      }
      formula.add(first);
      if (!Arrays.equals(first, second)) {
        formula.add(second);
      }
    }
    return formula.build();
  }

  /** Asks for a difference in any variable that has shown none, until there is no such pair. */
  private static void ask(CountingProblem problem, int[] hidden, Session session) {
    int[] places = new int[hidden.length];
    Arrays.setAll(places, i -> i);
    for (int query = 0; query < MOST_QUERIES && places.length > 0; query++) {
      int[] differs = Arrays.stream(places).map(i -> copy(problem, i) + 1).toArray();
      Outcome outcome = session.solve(Query.whole().constrained(differs).within(STEPS_OF_A_QUERY));
      if (outcome instanceof Outcome.Unsatisfiable) {
        Arrays.stream(places).forEach(i -> problem.hidden[hidden[i]] = false);
      }
      if (!(outcome instanceof Outcome.Satisfiable pair)) {
        return;
      }
      Assignment model = pair.model();
      places =
          Literals.filter(places, i -> model.isTrue(hidden[i]) == model.isTrue(copy(problem, i)));
    }
  }
}
