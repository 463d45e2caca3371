package org.hardsat.gen.random.industrial;

import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.ClauseSampler;
import org.hardsat.gen.random.sampling.Size;

/**
 * Random k-SAT over c runs of consecutive variables. With probability Q + 1/c a clause lies inside
 * one of them, and otherwise its variables are from k different ones, which gives the graph of
 * variables a modularity of about Q.
 *
 * <p>Giráldez-Cru and Levy, A Modularity-Based Random SAT Instances Generator, IJCAI 2015: the
 * Community Attachment model.
 */
public final class Community extends AbstractFamily implements StreamingGenerator {
  private static final Parameter<Integer> COMMUNITIES =
      Parameter.integer("communities", 2, Formula.MAX_VARS, "number of communities, c")
          .withDefault(10);
  private static final Parameter<Double> MODULARITY =
      Parameter.real("modularity", 0, 1, "modularity of the communities, Q; at most 1 - 1/c")
          .withDefault(0.8);

  public Community() {
    super(
        "community",
        "Random k-SAT with communities of variables and a chosen modularity",
        Size.parameters(COMMUNITIES, MODULARITY),
        List.of(),
        "hardsat gen community -n 1000 -r 4.1 --communities 40 --modularity 0.8 --seed 1");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    Arguments resolved = Size.resolve(arguments);
    Size size = Size.of(resolved);
    int communities = resolved.get(COMMUNITIES);
    if (size.width() < 2) {
      throw new UsageException("unit clauses join no variables; give a width of at least 2");
    } else if (communities < size.width()) {
      throw new UsageException(
          "a clause across communities needs " + size.width() + " of them; raise communities");
    } else if (size.vars() / communities < size.width()) {
      throw new UsageException(
          "each of "
              + communities
              + " communities needs "
              + size.width()
              + " variables to hold a clause; raise vars or lower communities");
    } else if (chanceInside(resolved) > 1 + 1e-12) {
      throw new UsageException(
          "the modularity of "
              + communities
              + " communities is at most 1 - 1/"
              + communities
              + "; lower modularity or raise communities");
    }
    return resolved;
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    Size size = Size.of(arguments);
    int communities = arguments.get(COMMUNITIES);
    double chanceInside = chanceInside(arguments);
    RandomSource random = context.random();
    int[] starts = new int[communities + 1];
    Arrays.setAll(starts, i -> (int) ((long) i * size.vars() / communities));
    int smallest = size.vars() / communities;
    ClauseSampler inSmall = new ClauseSampler(smallest, size.width(), random, context.deadline());
    ClauseSampler inLarge =
        new ClauseSampler(smallest + 1, size.width(), random, context.deadline());
    ClauseSampler across = new ClauseSampler(communities, size.width(), random, context.deadline());
    int[] clause = new int[size.width()];
    sink.begin(size.vars(), size.clauses());
    for (int c = 0; c < size.clauses(); c++) {
      if (random.nextDouble() < chanceInside) {
        int home = random.nextInt(communities);
        (starts[home + 1] - starts[home] == smallest ? inSmall : inLarge).draw(clause);
        for (int i = 0; i < clause.length; i++) {
          clause[i] += Integer.signum(clause[i]) * starts[home];
        }
      } else {
        across.draw(clause);
        for (int i = 0; i < clause.length; i++) {
          int home = Math.abs(clause[i]) - 1;
          int variable = starts[home] + 1 + random.nextInt(starts[home + 1] - starts[home]);
          clause[i] = Integer.signum(clause[i]) * variable;
        }
      }
      sink.add(clause, 0, clause.length);
    }
    return Guarantees.none();
  }

  private static double chanceInside(Arguments arguments) {
    return arguments.get(MODULARITY) + 1.0 / arguments.get(COMMUNITIES);
  }
}
