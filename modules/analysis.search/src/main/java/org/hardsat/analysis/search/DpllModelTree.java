package org.hardsat.analysis.search;

import java.util.Arrays;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.solver.ModelTree;
import org.hardsat.solver.internal.Pacer;

/**
 * Visits the models of a plain formula by DPLL, for solvers that cannot. It branches on the
 * variable that is heaviest on both sides, where a clause weighs more the shorter it is.
 */
final class DpllModelTree implements ModelTree {
  private final Occurrences formula;
  private final Pacer pacer;

  DpllModelTree(Occurrences formula, Deadline deadline) {
    this.formula = formula;
    pacer = new Pacer(deadline);
  }

  @Override
  public boolean visitModels(Visitor visitor) {
    Propagator assignment = new Propagator(formula, pacer);
    Branches branches = new Branches(assignment, formula.vars);
    double[] weights = new double[2 * formula.vars + 2];
    long[] assigned = new long[Assignment.wordsFor(formula.vars)];
    long[] values = new long[assigned.length];
    boolean more = assignment.start();
    while (more) {
      int code = heaviest(assignment, weights);
      if (code != 0) {
        more = branches.descend(code);
        continue;
      }
      Arrays.fill(assigned, 0);
      Arrays.fill(values, 0);
      for (int i = 0; i < assignment.assigned(); i++) {
        int variable = assignment.literal(i) >> 1;
        assigned[variable >>> 6] |= 1L << variable;
        values[variable >>> 6] |= assignment.isTrue(2 * variable) ? 1L << variable : 0;
      }
      if (!visitor.visit(assigned, values)) {
        return false;
      }
      more = branches.backtrack();
    }
    return true;
  }

  /** Returns the literal to try first, or 0 if every clause is satisfied. */
  private int heaviest(Propagator assignment, double[] weights) {
    pacer.spend(formula.codes.length);
    Arrays.fill(weights, 0);
    for (int c = 0; c < formula.clauses; c++) {
      if (!assignment.isSatisfied(c)) {
        int weight = assignment.freeCount(c) == 2 ? 5 : 1;
        for (int i = formula.starts[c]; i < formula.starts[c + 1]; i++) {
          weights[formula.codes[i]] += weight;
        }
      }
    }
    int best = 0;
    double bestScore = 0;
    for (int code = 2; code < weights.length; code += 2) {
      double score = weights[code] * weights[code + 1] + weights[code] + weights[code + 1];
      if (score > bestScore && assignment.isFree(code)) {
        bestScore = score;
        best = weights[code] >= weights[code + 1] ? code : code + 1;
      }
    }
    return best;
  }
}
