package org.hardsat.gen.random.transform;

import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;

/**
 * Renames the variables, flips their signs and reorders the clauses, all uniformly at random. The
 * literals of a clause keep their places.
 */
public final class Shuffle implements Transform {
  /** Creates the transform. */
  public Shuffle() {}

  @Override
  public String id() {
    return "shuffle";
  }

  @Override
  public String summary() {
    return "Renames variables, flips their signs and reorders clauses at random";
  }

  @Override
  public List<String> examples() {
    return List.of(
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
    Renaming renaming = new Renaming(formula, context.random(), context.deadline());
    int[] order = context.random().permutation(formula.clauses());
    Formula.Builder shuffled = Formula.builder(formula.vars());
    int[] clause = new int[formula.maxWidth()];
    Pacer pacer = new Pacer(context.deadline());
    for (int place = 0; place < order.length; place++) {
      pacer.spend(formula.width(order[place]));
      int start = formula.start(order[place]);
      int width = formula.width(order[place]);
      for (int i = 0; i < width; i++) {
        clause[i] = renaming.of(formula.literal(start + i));
      }
      shuffled.add(clause, 0, width);
    }
    return new Instance(
        shuffled.build(), Inheritance.ofRenamed(input.guarantees(), formula.vars(), renaming::of));
  }
}
