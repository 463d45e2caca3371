package org.hardsat.analysis.theory;

import org.hardsat.analysis.theory.weight.HidingWeight;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;

/**
 * The clauses of a q-hidden formula over very many variables.
 *
 * @param width the number of literals in a clause, k
 * @param q the weight of each literal that the hidden assignment makes true
 */
record HiddenClauses(int width, double q) {
  /** Up to this width, no power of 1+q overflows. */
  static final int WIDEST = 64;

  static final Parameter<Integer> WIDTH =
      Parameter.integer("width", 2, WIDEST, "literals per clause, k").withDefault(3);

  static Arguments resolve(Arguments arguments) {
    return HidingWeight.resolve(arguments, arguments.get(WIDTH));
  }

  static HiddenClauses of(Arguments resolved) {
    return new HiddenClauses(resolved.get(WIDTH), resolved.get(HidingWeight.Q));
  }

  /** Starts a row of results by saying which clauses it is about. */
  Fields row() {
    return Fields.of("width", width).with("q", q);
  }

  /** Returns the share of clauses in which that many literals are true, from 1 up to the width. */
  double shareWith(int trueLiterals) {
    double patterns = 1;
    for (int i = 0; i < trueLiterals; i++) {
      patterns = patterns * (width - i) / (i + 1);
    }
    return patterns * StrictMath.pow(q, trueLiterals - 1) / powerSlope(1 + q, 1);
  }

  /**
   * Returns minus the logarithm of the chance that a clause is true under an assignment that agrees
   * with the hidden one on a share alpha of the variables.
   */
  double costAt(double alpha) {
    double chanceFalse =
        (1 - alpha) * powerSlope(q * (1 - alpha) + alpha, alpha) / powerSlope(1 + q, 1);
    return -StrictMath.log1p(-chanceFalse);
  }

  /** Returns the logarithm, per variable, of the number of assignments at that agreement. */
  static double entropyAt(double alpha) {
    return alpha == 0 || alpha == 1
        ? 0
        : -alpha * StrictMath.log(alpha) - (1 - alpha) * StrictMath.log1p(-alpha);
  }

  /** Returns (a^k - b^k) / (a - b) as a sum, which loses no digits when q is small. */
  private double powerSlope(double a, double b) {
    double sum = 0;
    double power = 1;
    for (int i = 0; i < width; i++) {
      sum = sum * a + power;
      power *= b;
    }
    return sum;
  }
}
