package org.hardsat.gen.minimal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hardsat.analysis.backbone.Contribution;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Compact;

/**
 * The transform {@code reduce-backbone} (Singer, Gent and Smaill, JAIR 2000, 6.2). The first clause
 * that shrinks the backbone, in a fresh random order, is uniform among all that do.
 */
public final class ReduceBackbone implements Transform {
  private static final Parameter<Integer> REMOVE =
      Parameter.integer(
          "remove",
          0,
          Formula.MAX_CLAUSES,
          "the most clauses to remove; it stops early if no one removal shrinks the backbone");

  /** Creates the transform. */
  public ReduceBackbone() {}

  @Override
  public String id() {
    return "reduce-backbone";
  }

  @Override
  public String summary() {
    return "Removes random clauses among those whose removal shrinks the backbone";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(REMOVE);
  }

  @Override
  public List<String> examples() {
    return List.of("hardsat transform reduce-backbone:remove=5 a.cnf --seed 1");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return List.of(Claim.SAT.always(true), Claim.BACKBONE_SIZE, Claim.BACKBONE_LITERALS);
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    Compact compact = new Compact(input.formula(), context.deadline());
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
    Optional<Step> step =
        Optional.of(new Step(ClauseSet.all(source.clauses()), Bms.backbone(id(), source, context)));
    Step last = step.get();
    try (Session session = context.open(source)) {
      for (int i = 0; i < remove && step.isPresent() && last.backbone.length > 0; i++) {
        step = last.next(session, context.random());
        last = step.orElse(last);
      }
    }
    return new Instance(
        input.formula().select(last.kept),
        Guarantees.none().backbone(compact.restore(last.backbone)));
  }

  /** The clauses that are left, and their backbone. */
  private static final class Step {
    final ClauseSet kept;
    final int[] backbone;

    Step(ClauseSet kept, int[] backbone) {
      this.kept = kept;
      this.backbone = backbone;
    }

    Optional<Step> next(Session session, RandomSource random) {
      int[] order = kept.stream().toArray();
      random.shuffle(order);
      Contribution contribution = new Contribution(session, kept, backbone);
      for (int at = 0; at < order.length; ) {
        int[] batch =
            Arrays.copyOfRange(order, at, Math.min(order.length, at + session.batchSize()));
        for (int[] rest : contribution.backbonesWithout(batch)) {
          if (rest.length < backbone.length) {
            return Optional.of(new Step(kept.without(order[at]), rest));
          }
          at++;
        }
      }
      return Optional.empty();
    }
  }
}
