package org.hardsat.gen.crafted;

import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.internal.Variables;

/**
 * A ring of n cycles of implications, which makes each a(i) equal to the next and the last equal to
 * the negation of the first. Its space is 2, but its cycle-cutset grows with n.
 *
 * <p>Ansótegui, Bonet, Levy and Manyà, AAAI 2008, Example 16. The paper's a(i), b(i) and c(i) are
 * the variables i, n+i and 2n+i.
 */
public final class SpaceExample16 extends AbstractFamily implements StreamingGenerator {
  private static final Parameter<Integer> CYCLES =
      Parameter.integer(
          "cycles", 1, Formula.MAX_VARS / 3, "number of cycles, n; there are 3n variables");

  public SpaceExample16() {
    super(
        "space-example16",
        "Unsatisfiable 2-CNF, with space 2 but a cycle-cutset that grows",
        List.of(CYCLES, Variables.NAMES),
        List.of(Claim.SAT.always(false), Claim.IRREDUNDANT.always(true), Claim.MU.always(true)),
        "hardsat gen space-example16 --cycles 10");
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    int cycles = arguments.get(CYCLES);
    Variables variables = new Variables(arguments);
    Variables.Block as = variables.block("a", cycles);
    Variables.Block bs = variables.block("b", cycles);
    Variables.Block cs = variables.block("c", cycles);
    variables.begin(sink, 4 * cycles);
    for (int i = 0; i < cycles; i++) {
      context.deadline().check();
      int a = as.at(i);
      int b = bs.at(i);
      int c = cs.at(i);
      int next = i + 1 < cycles ? as.at(i + 1) : -as.at(0);
      int[] implications = {-a, b, -b, next, -next, c, -c, a};
      for (int at = 0; at < implications.length; at += 2) {
        sink.add(implications, at, 2);
      }
    }
    return Guarantees.none().minimallyUnsatisfiable();
  }
}
