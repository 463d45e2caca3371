package org.hardsat.gen.planted;

import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.Size;

/**
 * Clauses drawn uniformly among those that both a random assignment and its complement satisfy, so
 * that their attractions cancel. Achlioptas, Jia and Moore, 2004.
 */
public final class TwoHidden extends AbstractFamily implements StreamingGenerator {
  public TwoHidden() {
    super(
        "two-hidden",
        "Random k-SAT satisfied by a hidden assignment and by its complement",
        Size.parameters(),
        List.of(Claim.SAT.always(true)),
        "hardsat gen two-hidden -n 200 -r 5.5 --seed 1");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    if (arguments.get(Size.WIDTH) < 2) {
      throw new UsageException(
          "no unit clause is true under both an assignment and its complement; give a width of at least 2");
    }
    return Size.resolve(arguments);
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    return Planting.stream(Size.of(arguments), TwoHidden::mixSigns, context, sink);
  }

  private static void mixSigns(int[] clause, RandomSource random) {
    while (!hasBothSigns(clause)) {
      for (int i = 0; i < clause.length; i++) {
        clause[i] = Planting.negatedUnless((int) (random.nextLong() >>> 63), clause[i]);
      }
    }
  }

  private static boolean hasBothSigns(int[] clause) {
    int differences = 0;
    for (int literal : clause) {
      differences |= literal ^ clause[0];
    }
    return differences < 0;
  }
}
