package org.hardsat.gen.random;

import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.ClauseSampler;
import org.hardsat.gen.random.sampling.Size;

/**
 * Uniform random k-SAT: independent clauses of k distinct variables with fair signs. A clause may
 * occur twice, and a variable not at all.
 */
public final class Uniform extends AbstractFamily implements StreamingGenerator {
  public Uniform() {
    super(
        "uniform",
        "Random k-SAT: independent clauses of k distinct variables with fair signs",
        Size.parameters(),
        List.of(),
        "hardsat gen uniform -n 100 -m 429 --seed 1",
        "hardsat gen uniform -n 60 -r 9.93 -k 4 --where sat --count 20 -o four/");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    return Size.resolve(arguments);
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    Size size = Size.of(arguments);
    ClauseSampler sampler =
        new ClauseSampler(size.vars(), size.width(), context.random(), context.deadline());
    int[] clause = new int[size.width()];
    sink.begin(size.vars(), size.clauses());
    for (int c = 0; c < size.clauses(); c++) {
      sampler.draw(clause);
      sink.add(clause, 0, clause.length);
    }
    return Guarantees.none();
  }
}
