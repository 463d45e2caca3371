package org.hardsat.gen.minimal;

import java.util.List;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;

/** The transform {@code mus}: {@code irredundant}, for unsatisfiable formulas alone. */
public final class Mus extends AbstractExtension implements Transform {
  private static final Parameter<DeletionOrder> ORDER = DeletionOrder.GIVEN.asDefault();

  public Mus() {
    super(
        "mus",
        "Deletes clauses from an unsatisfiable formula until it is minimally unsatisfiable",
        List.of(ORDER),
        "hardsat transform mus a.cnf -o core.cnf",
        "hardsat transform mus:order=any circuit.cnf.xz -o core.cnf");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return List.of(
        Claim.SAT.always(false),
        Claim.IRREDUNDANT.always(true),
        Claim.MU.always(true),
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
    return IrredundantTransform.reduce(input.formula(), arguments.get(ORDER), context, Mus::refuse);
  }

  private static void refuse() {
    throw new HardsatException(
        "mus needs an unsatisfiable formula, and this one is satisfiable; use irredundant, or put Recipe.where(\"sat=false\") first");
  }
}
