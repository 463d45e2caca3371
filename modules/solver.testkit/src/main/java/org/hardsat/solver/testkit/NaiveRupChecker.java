package org.hardsat.solver.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Prover;

/** Checks each step of a proof as it comes, by reverse unit propagation with no index. */
final class NaiveRupChecker implements Prover.Steps {
  private final int vars;
  private final List<int[]> goals;

  /** The clauses not deleted, each sorted and without repeats. */
  private final List<int[]> clauses = new ArrayList<>();

  private int goalsDerived;

  NaiveRupChecker(Formula formula, List<int[]> goals) {
    vars = formula.vars();
    this.goals = goals.stream().map(goal -> asSet(goal, 0, goal.length)).toList();
    for (int c = 0; c < formula.clauses(); c++) {
      clauses.add(asSet(formula.clause(c), 0, formula.width(c)));
    }
  }

  /** Returns whether every goal has been added, in turn. */
  boolean isComplete() {
    return goalsDerived == goals.size();
  }

  @Override
  public void add(int[] buffer, int offset, int width) {
    int[] clause = asSet(buffer, offset, width);
    ConformanceTrial.require(
        Arrays.stream(clause).allMatch(l -> l != 0 && l >= -vars && l <= vars),
        () -> "the proof step " + Arrays.toString(clause) + " has a new variable");
    ConformanceTrial.require(
        follows(clause),
        () -> "the proof step " + Arrays.toString(clause) + " does not follow by propagation");
    clauses.add(clause);
    while (!isComplete() && Arrays.equals(clause, goals.get(goalsDerived))) {
      goalsDerived++;
    }
  }

  @Override
  public void delete(int[] buffer, int offset, int width) {
    int[] clause = asSet(buffer, offset, width);
    ConformanceTrial.require(
        goals.stream().noneMatch(goal -> Arrays.equals(goal, clause)),
        () -> "the proof deletes the goal " + Arrays.toString(clause));
    for (int c = clauses.size() - 1; c >= 0; c--) {
      if (Arrays.equals(clauses.get(c), clause)) {
        clauses.remove(c);
        return;
      }
    }
    throw new AssertionError("the proof deletes " + Arrays.toString(clause) + ", which it lacks");
  }

  /** Returns whether a clause follows by reverse unit propagation. */
  boolean follows(int[] lemma) {
    // Indexed by vars + literal.
    boolean[] isFalse = new boolean[2 * vars + 1];
    for (int literal : lemma) {
      if (isFalse[vars - literal]) {
        return true;
      }
      isFalse[vars + literal] = true;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int[] clause : clauses) {
        int left = 0;
        int last = 0;
        for (int i = 0; i < clause.length && left < 2; i++) {
          if (!isFalse[vars + clause[i]]) {
            left++;
            last = clause[i];
          }
        }
        if (left == 0) {
          return true;
        } else if (left == 1 && !isFalse[vars - last]) {
          isFalse[vars - last] = true;
          changed = true;
        }
      }
    }
    return false;
  }

  private static int[] asSet(int[] buffer, int offset, int width) {
    return Arrays.stream(buffer, offset, offset + width).sorted().distinct().toArray();
  }
}
