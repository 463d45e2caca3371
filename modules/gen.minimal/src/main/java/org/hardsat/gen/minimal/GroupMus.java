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

/** The transform {@code group-mus}: {@code group-irredundant}, for unsatisfiable formulas alone. */
public final class GroupMus extends AbstractExtension implements Transform {
  private static final Parameter<DeletionOrder> ORDER = DeletionOrder.GIVEN.asDefault();

  public GroupMus() {
    super(
        "group-mus",
        "Deletes groups of clauses from an unsatisfiable formula until each is needed; group 0 stays",
        List.of(ORDER),
        "hardsat transform group-mus a.gcnf -o core.gcnf");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return List.of(
        Claim.SAT.always(false), Claim.SOURCE_CLAUSES, Claim.SOURCE_EQUIVALENT.always(true));
  }

  @Override
  public boolean randomized(Arguments arguments) {
    return arguments.get(ORDER) == DeletionOrder.RANDOM;
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    return GroupIrredundant.reduce(
        id(), input.formula(), arguments.get(ORDER), context, GroupMus::refuse);
  }

  private static void refuse() {
    throw new HardsatException(
        "group-mus needs an unsatisfiable formula, and this one is satisfiable; use group-irredundant");
  }
}
