package com.example.plugin;

import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;

/** A transform. Its result has none of the guarantees of its input, as it passes none on. */
public final class MirrorTransform implements Transform {

  @Override
  public String id() {
    return "mirror";
  }

  @Override
  public String summary() {
    return "Negates every literal";
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return List.of();
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    Formula formula = input.formula();
    Formula.Builder mirrored = Formula.builder(formula.vars());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      context.deadline().check();
      mirrored.add(Arrays.stream(formula.clause(clause)).map(literal -> -literal).toArray());
    }
    return new Instance(mirrored.build().annotated(formula.annotations().renamed(v -> -v)));
  }
}
