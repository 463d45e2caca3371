package org.hardsat.gen.planted;

import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.Size;

/**
 * Clauses drawn uniformly among those that a random assignment satisfies. Most literals point
 * toward that assignment, which makes it easy to find. Jia, Moore and Strain, AAAI 2005.
 */
public final class OneHidden extends AbstractFamily implements StreamingGenerator {
  public OneHidden() {
    super(
        "one-hidden",
        "Random k-SAT among the clauses that a hidden assignment satisfies",
        Size.parameters(),
        List.of(Claim.SAT.always(true)),
        "hardsat gen one-hidden -n 200 -r 5.5 --seed 1");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    return Size.resolve(arguments);
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    Size size = Size.of(arguments);
    return Planting.stream(
        size, new WeightedPattern(size.width(), 1, context.deadline()), context, sink);
  }
}
