package org.hardsat.gen.minimal;

import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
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
import org.hardsat.solver.internal.RepairSearch;

/** The transform {@code irredundant}, of Boufkhad and Roussel, AAAI 2000. */
public final class IrredundantTransform extends AbstractExtension implements Transform {
  private static final Parameter<DeletionOrder> ORDER = DeletionOrder.GIVEN.asDefault();

  public IrredundantTransform() {
    super(
        "irredundant",
        "Deletes each clause that follows from the others still kept",
        List.of(ORDER),
        "hardsat transform irredundant a.cnf -o lean.cnf",
        "hardsat gen uniform -n 100 -m 429 --where sat --then irredundant --count 100 -o lean/");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return List.of(
        Claim.SAT.asIn(ofInput),
        Claim.IRREDUNDANT.always(true),
        Claim.MU,
        Claim.SOURCE_CLAUSES,
        Claim.SOURCE_EQUIVALENT.always(true));
  }

  @Override
  public boolean randomized(Arguments arguments) {
    return arguments.get(ORDER) == DeletionOrder.RANDOM;
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    GroupIrredundant.warnOfGroups(id(), input.formula(), context);
    return reduce(input.formula(), arguments.get(ORDER), context, () -> {});
  }

  /**
   * Returns the irredundant subset of a formula. Before any deletion, the caller hears if there is
   * a model.
   */
  static Instance reduce(
      Formula source, DeletionOrder order, Context context, Runnable ifSatisfiable) {
    try (Session session = context.open(new CompactFormula(source, context.deadline()).formula())) {
      Optional<Assignment> model = RepairSearch.anyModel(session, context.deadline());
      Guarantees guarantees = Guarantees.none().minimallyUnsatisfiable();
      if (model.isPresent()) {
        ifSatisfiable.run();
        guarantees =
            (CompactFormula.isSparse(source)
                    ? Guarantees.none().claiming(Claim.SAT, true)
                    : Guarantees.none().satisfiedBy(model.get()))
                .irredundant();
      }
      ClauseSet kept = order.delete(session, model, source.clauses(), context);
      return new Instance(source.select(kept), guarantees.equivalentTo(source));
    }
  }
}
