package com.example.plugin;

import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Parameter;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;

/** A family. It draws from the context's stream alone, so a seed gives the same bytes anywhere. */
public final class ChainFamily implements Generator {
  private static final Parameter<Integer> VARS =
      Parameter.integer("vars", 1, 1_000_000, "number of variables").withDefault(10);
  private static final Claim FIRST =
      Claim.of("chain.first", Field.Type.INTEGER, "the variable that starts the chain");

  @Override
  public String id() {
    return "chain";
  }

  @Override
  public String summary() {
    return "A chain of implications through all variables, in a random order";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(VARS);
  }

  /** What it knows by construction. Help lists it, and {@code --where} can test it. */
  @Override
  public List<Claim> claims() {
    return List.of(Claim.SAT.always(true), FIRST);
  }

  @Override
  public Instance generate(Arguments arguments, Context context) {
    int vars = arguments.get(VARS);
    int[] order = context.random().permutation(vars);
    Formula.Builder chain = Formula.builder(vars).add(order[0] + 1);
    for (int i = 1; i < vars; i++) {
      chain.add(-(order[i - 1] + 1), order[i] + 1);
    }
    return new Instance(
        chain.build(), Guarantees.none().claiming(Claim.SAT, true).claiming(FIRST, order[0] + 1));
  }
}
