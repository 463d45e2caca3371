package org.hardsat.gen.planted;

import java.util.List;
import org.hardsat.analysis.theory.weight.HidingWeight;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.Size;

/**
 * Clauses satisfied by a random assignment, where one with t true literals has weight q^t. At q*
 * the literals say nothing of that assignment, and below q* they point away from it.
 *
 * <p>Jia, Moore and Strain, Generating Hard Satisfiable Formulas by Hiding Solutions Deceptively,
 * AAAI 2005.
 */
public final class QHidden extends AbstractFamily implements StreamingGenerator {
  public QHidden() {
    super(
        "q-hidden",
        "Satisfiable random k-SAT whose literals hide the solution, or point away from it",
        Size.parameters(HidingWeight.Q),
        List.of(Claim.SAT.always(true)),
        "hardsat gen q-hidden -n 200 -r 5.5 --seed 1",
        "hardsat gen q-hidden -n 200 -r 5.5 --q 0.3 --count 49 -o deceptive/");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    return HidingWeight.resolve(Size.resolve(arguments), arguments.get(Size.WIDTH));
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    Size size = Size.of(arguments);
    return Planting.stream(
        size,
        new WeightedPattern(size.width(), arguments.get(HidingWeight.Q), context.deadline()),
        context,
        sink);
  }
}
