package org.hardsat.analysis.theory;

import java.util.List;
import org.hardsat.analysis.Theory;
import org.hardsat.analysis.theory.weight.HidingWeight;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.base.AbstractExtension;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;

/**
 * The ratio up to which the Unit Clause heuristic solves a q-hidden formula with constant
 * probability: that at which the unit clauses of its {@link UnitClauseFlow} stop dying out.
 */
public final class UnitClause extends AbstractExtension implements Theory {
  public UnitClause() {
    super(
        "unit-clause",
        "The ratio up to which the Unit Clause heuristic succeeds",
        List.of(HiddenClauses.WIDTH, HidingWeight.Q),
        "hardsat theory unit-clause",
        "hardsat theory unit-clause:width=4,q=0.5");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    return HiddenClauses.resolve(arguments);
  }

  @Override
  public List<Fields> evaluate(Arguments arguments) {
    HiddenClauses clauses = HiddenClauses.of(arguments);
    UnitClauseFlow flow = new UnitClauseFlow(clauses);
    UnivariateFunction excess = logRatio -> flow.peakGrowth(StrictMath.exp(logRatio)) - 1;
    try {
      // The search starts near the answer for uniform formulas, which is of the order of 2^k / k.
      double above = StrictMath.log(Math.scalb(1.0, clauses.width()) / clauses.width());
      while (excess.value(above - 1) >= 0) {
        above--;
      }
      while (excess.value(above) < 0) {
        above++;
      }
      double logRatio = new BrentSolver(1e-12).solve(200, excess, above - 1, above);
      return List.of(clauses.row().with("ratio", StrictMath.exp(logRatio)));
    } catch (MathRuntimeException e) {
      throw new HardsatException(
          "unit-clause: the equations are too stiff to solve; choose a q nearer 1 or a lower width",
          e);
    }
  }
}
