package org.hardsat.analysis.search;

import java.util.Arrays;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.index.CountingPropagator;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.solver.ModelTree;

/**
 * Visits the models of a plain formula by DPLL, for solvers that cannot. It branches on the
 * variable that is heaviest on both sides, where a clause weighs more the shorter it is.
 */
final class DpllModelTree implements ModelTree {
  private final IndexedFormula formula;
  private final Pacer pacer;

  DpllModelTree(IndexedFormula formula, Deadline deadline) {
    this.formula = formula;
    pacer = new Pacer(deadline);
  }

  @Override
  public boolean visitModels(Visitor visitor) {
    CountingPropagator assignment = new CountingPropagator(formula, pacer);
    Branches branches = new Branches(assignment);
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
      for (int i = 0; i < assignment.size(); i++) {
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
  private int heaviest(CountingPropagator assignment, double[] weights) {
    pacer.spend(formula.length);
    Arrays.fill(weights, 0);
    for (int c = 0; c < formula.clauses.length; c++) {
      if (assignment.isOpen(c)) {
        int weight = assignment.freeCount(c) == 2 ? 5 : 1;
        for (int code : formula.clauses[c]) {
          weights[code] += weight;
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
