package org.hardsat.analysis.theory;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.analysis.Theory;
import org.hardsat.analysis.theory.weight.HidingWeight;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;

/**
 * The n-th root f of the expected number of models of a q-hidden formula that agree with the hidden
 * assignment on a share alpha of the variables. Jia, Moore and Strain, AAAI 2005, Figure 1.
 */
public final class Density extends AbstractExtension implements Theory {
  private static final Parameter<Double> RATIO =
      Parameter.real("ratio", 0, 1e21, "clauses per variable, r");
  private static final Parameter<Double> ALPHA =
      Parameter.real(
              "alpha",
              0,
              1,
              "share of variables that agree with the hidden assignment; without it, a curve")
          .optional();
  private static final Parameter<Integer> POINTS =
      Parameter.integer("points", 2, 100_001, "points of the curve, from alpha 0 to 1")
          .withDefault(101);

  public Density() {
    super(
        "density",
        "Expected density of models by their agreement with the hidden assignment",
        List.of(HiddenClauses.WIDTH, HidingWeight.Q, RATIO, ALPHA, POINTS),
        "hardsat theory density:q=0.5,ratio=6,alpha=0.25",
        "hardsat theory density:q=0.5,ratio=5.6 --format csv");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    return HiddenClauses.resolve(arguments);
  }

  @Override
  public List<Fields> evaluate(Arguments arguments) {
    HiddenClauses clauses = HiddenClauses.of(arguments);
    double ratio = arguments.get(RATIO);
    Optional<Double> alpha = arguments.find(ALPHA);
    if (alpha.isPresent()) {
      return List.of(point(clauses, ratio, alpha.get()));
    }
    int steps = arguments.get(POINTS) - 1;
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> point(clauses, ratio, (double) i / steps))
        .toList();
  }

  private static Fields point(HiddenClauses clauses, double ratio, double alpha) {
    double f = StrictMath.exp(HiddenClauses.entropyAt(alpha) - ratio * clauses.costAt(alpha));
    return clauses.row().with("ratio", ratio).with("alpha", alpha).with("f", f);
  }
}
