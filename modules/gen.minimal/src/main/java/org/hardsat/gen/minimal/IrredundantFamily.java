package org.hardsat.gen.minimal;

import java.util.List;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.ClauseSampler;
import org.hardsat.gen.random.sampling.Size;

/** The family {@code irredundant}, of Boufkhad and Roussel, AAAI 2000. */
public final class IrredundantFamily extends AbstractFamily {
  private static final Parameter<Integer> PATIENCE =
      Parameter.integer(
              "patience", 1, Integer.MAX_VALUE, "refusals in a row after which it gives up")
          .withDefault(10_000);

  public IrredundantFamily() {
    super(
        "irredundant",
        "Random k-SAT, grown only by clauses that leave every clause irredundant",
        Size.parameters(PATIENCE),
        List.of(Claim.IRREDUNDANT.always(true)),
        "hardsat gen irredundant -n 100 -m 425 --seed 1");
  }

  @Override
  public Instance generate(Arguments arguments, Context context) {
    Size size = Size.of(arguments);
    ClauseSampler sampler =
        new ClauseSampler(size.vars(), size.width(), context.random(), context.deadline());
    IrredundantBuilder builder = new IrredundantBuilder(size.vars(), context);
    int[] clause = new int[size.width()];
    int patience = arguments.get(PATIENCE);
    for (int refused = 0; builder.clauses() < size.clauses(); ) {
      if (refused == patience) {
        throw new HardsatException(
            "irredundant reached "
                + builder.clauses()
                + " of "
                + size.clauses()
                + " clauses, then refused "
                + patience
                + " in a row; ask for fewer clauses or raise patience");
      }
      context.deadline().check();
      sampler.draw(clause);
      refused = builder.offer(clause) ? 0 : refused + 1;
    }
    return new Instance(builder.formula(), Guarantees.none().irredundant());
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    return Size.resolve(arguments);
  }
}
