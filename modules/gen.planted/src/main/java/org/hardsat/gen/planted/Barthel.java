package org.hardsat.gen.planted;

import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.Size;

/**
 * Planted 3-SAT in which a pattern with no false literal has probability p0, each with one false
 * literal (1-4p0)/6, and each with two (1+2p0)/6. For every p0, a literal is as likely to be true
 * as false under the hidden assignment. At p0 = 0.25 every clause belongs to a parity constraint.
 *
 * <p>Barthel, Hartmann, Leone, Ricci-Tersenghi, Weigt and Zecchina, Hiding Solutions in Random
 * Satisfiability Problems, Physical Review Letters 2002.
 */
public final class Barthel extends AbstractFamily implements StreamingGenerator {
  private static final Parameter<Double> P0 =
      Parameter.real(
              "p0", 0, 0.25, "chance that all three literals are true under the hidden assignment")
          .withDefault(0.08);

  public Barthel() {
    super(
        "barthel",
        "Satisfiable random 3-SAT with unbiased literals and a glassy landscape",
        Size.parameters(P0),
        List.of(Claim.SAT.always(true)),
        "hardsat gen barthel -n 300 -r 4.3 --seed 1",
        "hardsat gen barthel -n 300 -r 4.3 --p0 0.163");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    if (arguments.get(Size.WIDTH) != 3) {
      throw new UsageException("it is defined for width 3 alone; for other widths use q-hidden");
    }
    return Size.resolve(arguments);
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    double noneFalse = arguments.get(P0);
    double atMostOneFalse = noneFalse + (1 - 4 * noneFalse) / 2;
    Planting.Pattern pattern =
        (clause, random) -> {
          double kind = random.nextDouble();
          int odd = 1 << random.nextInt(3);
          int trueBits = kind < noneFalse ? 0b111 : kind < atMostOneFalse ? 0b111 ^ odd : odd;
          for (int i = 0; i < 3; i++) {
            clause[i] = Planting.negatedUnless((trueBits >>> i) & 1, Math.abs(clause[i]));
          }
        };
    return Planting.stream(Size.of(arguments), pattern, context, sink);
  }
}
