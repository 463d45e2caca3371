package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.Arrays;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Weight;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/**
 * Gives a problem the weights of a formula's shown variables, each pair over its least common
 * denominator. The sum is then made in integers, so no rounding can depend on the order of the
 * search. A literal of weight 0 is made false.
 */
final class IntegerWeights {
  /** What the problem's sum is to be divided by. */
  final BigInteger denominator;

  private final CountingProblem problem;
  private final int[] forced;
  private int forcedCount;

  /** Takes a problem that has not yet been simplified. */
  IntegerWeights(Subject subject, CountingProblem problem) {
    this.problem = problem;
    forced = new int[problem.vars];
    Annotations annotations = subject.formula().annotations();
    int[] shown = annotations.shown().orElse(null);
    UsedVariables used = new UsedVariables(subject.formula(), subject.deadline());
    BalancedProduct product = new BalancedProduct(problem.pacer);
    for (int i = 0; i < (shown == null ? subject.formula().vars() : shown.length); i++) {
      int variable = shown == null ? i + 1 : shown[i];
      Weight positive = annotations.weight(variable);
      Weight negative = annotations.weight(-variable);
      BigInteger common = positive.denominator().gcd(negative.denominator());
      BigInteger scale = negative.denominator().divide(common);
      product.times(positive.denominator().multiply(scale));
      problem.pacer.spend(64L + common.bitLength() + scale.bitLength());
      weigh(
          variable,
          used.rank(variable) + 1,
          positive.numerator().multiply(scale),
          negative.numerator().multiply(positive.denominator().divide(common)));
    }
    denominator = product.take();
  }

  /** Weighs a variable, whose number in the problem is below 1 if no clause has it. */
  private void weigh(int variable, int number, BigInteger ifTrue, BigInteger ifFalse) {
    if (number < 1) {
      problem.factor.times(ifTrue.add(ifFalse));
      return;
    }
    problem.weights[2 * number] = ifTrue;
    problem.weights[2 * number + 1] = ifFalse;
    if (ifTrue.signum() == 0 || ifFalse.signum() == 0) {
      boolean value = ifTrue.signum() != 0;
      forced[forcedCount++] = value ? variable : -variable;
      problem.equate(2 * number, value ? CountingProblem.TRUE : CountingProblem.FALSE);
    }
  }

  /** Returns whether the formula still has a model, now that those literals are false. */
  boolean leaveAModel(Session session) {
    Query query = Query.whole().assuming(Arrays.copyOf(forced, forcedCount));
    return forcedCount == 0 || session.solve(query).findModel().isPresent();
  }
}
