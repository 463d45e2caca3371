package org.hardsat.gen.random.transform;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;
import org.hardsat.gen.random.sampling.ClauseSampler;

/**
 * Renames the variables, flips their signs and reorders the clauses, all uniformly at random. The
 * literals of a clause keep their places.
 */
public final class Shuffle extends AbstractExtension implements Transform {
  public Shuffle() {
    super(
        "shuffle",
        "Renames variables, flips their signs and reorders clauses at random",
        List.of(),
        "hardsat transform shuffle a.cnf --seed 1",
        "hardsat gen pigeonhole --holes 9 --then shuffle --count 10 -o holes/");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return Inheritance.ofRenamed(ofInput);
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    Formula formula = input.formula();
    IntUnaryOperator renaming = renaming(formula, context);
    int[] order = context.random().permutation(formula.clauses());
    Formula.Builder shuffled = Formula.builder(formula.vars());
    int[] clause = new int[formula.maxWidth()];
    Pacer pacer = new Pacer(context.deadline());
    for (int place = 0; place < order.length; place++) {
      pacer.spend(formula.width(order[place]));
      int start = formula.start(order[place]);
      int width = formula.width(order[place]);
      for (int i = 0; i < width; i++) {
        clause[i] = renaming.applyAsInt(formula.literal(start + i));
      }
      shuffled.add(clause, 0, width);
    }
    return new Instance(
        shuffled.build(), Inheritance.ofRenamed(input.guarantees(), formula.vars(), renaming));
  }

  /**
   * Returns a uniformly random renaming, with fair signs. A variable that is in no clause becomes
   * 0, so a header that declares millions of those costs little.
   */
  private static IntUnaryOperator renaming(Formula formula, Context context) {
    UsedVariables used = new UsedVariables(formula, context.deadline());
    int[] images = new int[used.count()];
    if (images.length > 0) {
      // Distinct variables with fair signs are just what one wide clause is.
      new ClauseSampler(formula.vars(), images.length, context.random(), context.deadline())
          .draw(images);
    }
    return literal -> {
      int rank = used.rank(literal);
      return rank < 0 ? 0 : Integer.signum(literal) * images[rank];
    };
  }
}
