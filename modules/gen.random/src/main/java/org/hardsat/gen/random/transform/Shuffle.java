package org.hardsat.gen.random.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;

/**
 * Renames the variables, flips their signs and reorders the clauses, all uniformly at random. The
 * literals of a clause keep their places, and annotations follow what they speak of.
 */
public final class Shuffle extends AbstractExtension implements Transform {
  private static final Parameter<Boolean> MAP =
      Parameter.flag("map", "give shuffle.map and shuffle.order, in the formula's row").optional();
  private static final Claim VARIABLES =
      Claim.of(
          "shuffle.map",
          Field.Type.LIST,
          "with map: for each variable of the input, the literal that it became");
  private static final Claim ORDER =
      Claim.of(
          "shuffle.order",
          Field.Type.LIST,
          "with map: for each clause, its number in the input, from 1");

  public Shuffle() {
    super(
        "shuffle",
        "Renames variables, flips their signs and reorders clauses at random",
        List.of(MAP),
        "hardsat transform shuffle a.cnf --seed 1",
        "hardsat gen pigeonhole --holes 9 --then shuffle --count 10 -o holes/");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    List<Claim> claims = new ArrayList<>(Inheritance.ofRenamed(ofInput));
    claims.addAll(List.of(VARIABLES, ORDER));
    return claims;
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    Formula formula = input.formula();
    boolean mapped = arguments.find(MAP).orElse(false);
    if (mapped && CompactFormula.isSparse(formula)) {
      throw new HardsatException(
          "the map of shuffle covers every variable, and most of the "
              + formula.vars()
              + " are in no clause; number them without gaps, and correct the header");
    }
    Renaming renaming = new Renaming(formula, context);
    int[] order = context.random().permutation(formula.clauses());
    Formula.Builder shuffled = Formula.builder(formula.vars());
    int[] clause = new int[formula.maxWidth()];
    Pacer pacer = new Pacer(context.deadline());
    for (int place = 0; place < order.length; place++) {
      pacer.spend(formula.width(order[place]));
      int start = formula.start(order[place]);
      int width = formula.width(order[place]);
      for (int i = 0; i < width; i++) {
        clause[i] = renaming.ofUsed(formula.literal(start + i));
      }
      shuffled.add(clause, 0, width);
    }
    Annotations annotations = renaming.annotations();
    if (annotations.hasGroups()) {
      annotations = annotations.withGroups(Arrays.stream(order).map(annotations::group).toArray());
    }
    Guarantees known = Inheritance.ofRenamed(input.guarantees(), formula.vars(), renaming::ofUsed);
    if (mapped) {
      known =
          known
              .claiming(VARIABLES, renaming.map())
              .claiming(ORDER, Arrays.stream(order).map(c -> c + 1).toArray());
    }
    return new Instance(shuffled.build().annotated(annotations), known);
  }
}
