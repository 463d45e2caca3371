package org.hardsat.gen.random.balanced;

import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.Size;

/**
 * Random k-SAT in which all variables occur equally often, half the time with each sign, and few
 * pairs of variables meet twice. That leaves a branching heuristic nothing to prefer.
 *
 * <p>Spence, Balanced Random SAT Benchmarks. {@link GreedyClauses} has the rule.
 */
public final class Balanced extends AbstractFamily implements StreamingGenerator {
  public Balanced() {
    super(
        "balanced",
        "Random k-SAT with equal occurrences, alternating signs and few repeated pairs",
        Size.parameters(),
        List.of(),
        "hardsat gen balanced -n 150 -r 3.6 --seed 1");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    return GreedyClauses.resolve(arguments);
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    return new GreedyClauses(Size.of(arguments), false, context).writeTo(sink);
  }
}
