package org.hardsat.gen.random.transform;

import java.util.BitSet;
import java.util.List;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;

/**
 * Removes clauses at random, each set of that size equally likely: the procedure Random of Singer,
 * Gent and Smaill, JAIR 2000. The other clauses keep their order.
 */
public final class Drop extends AbstractExtension implements Transform {
  private static final Parameter<Integer> REMOVE =
      Parameter.integer("remove", 0, Formula.MAX_CLAUSES, "number of clauses to remove");

  public Drop() {
    super(
        "drop",
        "Removes clauses at random",
        List.of(REMOVE),
        "hardsat transform drop:remove=20 a.cnf --seed 1",
        "hardsat gen spence --groups 10 --then drop:remove=2");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return Inheritance.ofAtMostAllClauses(ofInput);
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    Formula formula = input.formula();
    int clauses = formula.clauses();
    int remove = arguments.get(REMOVE);
    if (remove > clauses) {
      throw new HardsatException(
          "drop cannot remove "
              + remove
              + " clauses from a formula of "
              + clauses
              + "; lower remove");
    }
    // Floyd's sampling: one draw for each clause removed.
    BitSet kept = ClauseSet.all(clauses).toBitSet();
    kept.set(clauses); // Spares each clear() the search for the highest bit.
    Pacer pacer = new Pacer(context.deadline());
    for (int last = clauses - remove; last < clauses; last++) {
      pacer.spend(1);
      int drawn = context.random().nextInt(last + 1);
      kept.clear(kept.get(drawn) ? drawn : last);
    }
    kept.clear(clauses);
    Guarantees known = input.guarantees();
    return new Instance(
        formula.select(ClauseSet.copyOf(kept)),
        remove == 0
            ? Inheritance.ofRenamed(known, formula.vars(), literal -> literal)
            : Inheritance.ofFewerClauses(known));
  }
}
