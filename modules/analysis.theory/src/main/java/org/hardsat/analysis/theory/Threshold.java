package org.hardsat.analysis.theory;

import java.util.List;
import org.hardsat.analysis.Theory;
import org.hardsat.analysis.theory.weight.HidingWeight;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.base.AbstractExtension;

/**
 * The ratio above which a q-hidden formula almost surely has no model that agrees with the hidden
 * assignment on at most half the variables. Jia, Moore and Strain, AAAI 2005, Figure 4.
 *
 * <p>The paper asks for the ratio at which the maximum of {@link Density f} is 1. As log f is an
 * entropy less the ratio times a cost, that is the maximum of entropy over cost.
 */
public final class Threshold extends AbstractExtension implements Theory {
  /** Entropy over a smaller cost may be too large for a double. */
  private static final double LEAST_COST = 1e-300;

  public Threshold() {
    super(
        "threshold",
        "The ratio above which only models near the hidden assignment are left",
        List.of(HiddenClauses.WIDTH, HidingWeight.Q),
        "hardsat theory threshold",
        "hardsat theory threshold:q=0.3");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    Arguments resolved = HiddenClauses.resolve(arguments);
    if (HiddenClauses.of(resolved).costAt(0) < LEAST_COST) {
      throw new UsageException("the threshold is too large to compute; raise q or lower width");
    }
    return resolved;
  }

  @Override
  public List<Fields> evaluate(Arguments arguments) {
    HiddenClauses clauses = HiddenClauses.of(arguments);
    // The peak moves toward 0 with q, so the search is over the logarithm of alpha.
    Peak peak =
        Peak.of(
            logAlpha -> {
              double alpha = StrictMath.exp(logAlpha);
              return HiddenClauses.entropyAt(alpha) / clauses.costAt(alpha);
            },
            StrictMath.log(Math.min(clauses.q(), 1) / 10_000),
            StrictMath.log(0.5));
    return List.of(clauses.row().with("ratio", peak.height()));
  }
}
