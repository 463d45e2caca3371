package org.hardsat.analysis.theory.weight;

import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;

/**
 * The q of a q-hidden formula, in which a clause with t true literals has weight q^t, and its
 * balanced value q*. Jia, Moore and Strain, AAAI 2005.
 */
public final class HidingWeight {
  /** The weight, which resolved arguments always have. */
  public static final Parameter<Double> Q =
      Parameter.realAbove(
              "q",
              0,
              1000,
              "a clause with t true literals has weight q^t; by default the balanced q*")
          .optional();

  private HidingWeight() {}

  /** Spells out q* where no q was given. */
  public static Arguments resolve(Arguments arguments, int width) {
    if (arguments.find(Q).isPresent()) {
      return arguments;
    } else if (width < 3) {
      throw new UsageException(
          "no q balances clauses of width " + width + "; give q, or a width of at least 3");
    }
    return arguments.with(Q, balanced(width));
  }

  /**
   * Returns q*, the positive root of (1-q)(1+q)^(k-1) = 1, for a width k of at least 3.
   *
   * <p>Its last bit steers draws, so it comes from a bisection down to neighbouring doubles, and
   * not from a library whose stopping rule may change.
   */
  public static double balanced(int width) {
    if (width < 3) {
      throw new IllegalArgumentException("width " + width + " has no balanced q");
    }
    double below = 0.5;
    double above = 1;
    while (Math.nextUp(below) < above) {
      double q = (below + above) / 2;
      if ((1 - q) * StrictMath.pow(1 + q, width - 1) > 1) {
        below = q;
      } else {
        above = q;
      }
    }
    return above;
  }
}
