package org.hardsat.gen.minimal;

import java.util.List;
import org.hardsat.analysis.backbone.Contribution;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Session;

/**
 * The transform {@code reduce-backbone} (Singer, Gent and Smaill, JAIR 2000, 6.2). The first clause
 * that shrinks the backbone, in a fresh random order, is uniform among all that do.
 */
public final class ReduceBackbone extends AbstractExtension implements Transform {
  private static final Parameter<Integer> REMOVE =
      Parameter.integer(
          "remove",
          0,
          Formula.MAX_CLAUSES,
          "the most clauses to remove; it stops early if no one removal shrinks the backbone");

  public ReduceBackbone() {
    super(
        "reduce-backbone",
        "Removes random clauses among those whose removal shrinks the backbone",
        List.of(REMOVE),
        "hardsat transform reduce-backbone:remove=5 a.cnf --seed 1");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return List.of(Claim.SAT.always(true), Claim.BACKBONE_SIZE, Claim.BACKBONE_LITERALS);
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    CompactFormula compact = new CompactFormula(input.formula(), context.deadline());
    Formula source = compact.formula();
    int remove = arguments.get(REMOVE);
    if (remove > source.clauses()) {
      throw new HardsatException(
          "reduce-backbone cannot remove "
              + remove
              + " of "
              + source.clauses()
              + " clauses; lower remove");
    }
    ClauseSet kept = ClauseSet.all(source.clauses());
    int[] backbone = Bms.backbone(id(), source, context);
    try (Session session = context.open(source)) {
      boolean shrunk = true;
      for (int removed = 0; removed < remove && shrunk && backbone.length > 0; removed++) {
        int[] order = kept.stream().toArray();
        context.random().shuffle(order);
        Contribution contribution = new Contribution(session, kept, backbone, order);
        shrunk = false;
        for (int i = 0; i < order.length && !shrunk; i++) {
          int[] rest = contribution.nextBackbone();
          shrunk = rest.length < backbone.length;
          if (shrunk) {
            kept = kept.without(order[i]);
            backbone = rest;
          }
        }
      }
    }
    return new Instance(
        input.formula().select(kept), Guarantees.none().backbone(compact.restore(backbone)));
  }
}
