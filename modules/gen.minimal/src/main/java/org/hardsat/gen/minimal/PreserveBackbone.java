package org.hardsat.gen.minimal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;

/**
 * The transform {@code preserve-backbone} (Singer, Gent and Smaill, JAIR 2000, 6.2). With one seed,
 * the sub-instance is the same for every count, and a larger count removes the same clauses and
 * more.
 */
public final class PreserveBackbone extends AbstractExtension implements Transform {
  private static final Parameter<Integer> REMOVE =
      Parameter.integer("remove", 0, Formula.MAX_CLAUSES, "clauses to remove");

  public PreserveBackbone() {
    super(
        "preserve-backbone",
        "Removes random clauses outside one backbone-minimal sub-instance",
        List.of(REMOVE),
        "hardsat transform preserve-backbone:remove=40 a.cnf --seed 1");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return List.of(
        Claim.SAT.always(true),
        Claim.BACKBONE_SIZE,
        Claim.BACKBONE_LITERALS,
        Claim.SOURCE_CLAUSES,
        Claim.SOURCE_SAME_BACKBONE.always(true));
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    Formula source = input.formula();
    int[] backbone = Bms.backbone(id(), source, context);
    ClauseSet minimal = Bms.minimal(source, backbone, DeletionOrder.RANDOM, context);
    int[] spare = IntStream.range(0, source.clauses()).filter(c -> !minimal.contains(c)).toArray();
    int remove = arguments.get(REMOVE);
    if (remove > spare.length) {
      throw new HardsatException(
          "preserve-backbone cannot remove "
              + remove
              + " clauses, as only "
              + spare.length
              + " of the "
              + source.clauses()
              + " lie outside the backbone-minimal sub-instance; lower remove");
    }
    context.random().shuffle(spare);
    BitSet kept = ClauseSet.all(source.clauses()).toBitSet();
    Arrays.stream(spare, 0, remove).forEach(kept::clear);
    return new Instance(
        source.select(ClauseSet.copyOf(kept)),
        Guarantees.none().backbone(backbone).sameBackboneAs(source));
  }
}
