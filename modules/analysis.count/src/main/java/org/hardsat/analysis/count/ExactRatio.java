package org.hardsat.analysis.count;

import java.math.BigInteger;

/** A fraction with a positive denominator, whose terms may be beyond any double. */
record ExactRatio(BigInteger numerator, BigInteger denominator) {
  static final ExactRatio ZERO = new ExactRatio(BigInteger.ZERO, BigInteger.ONE);

  /** Returns the nearest double, which may be 0 or infinite. */
  double nearestDouble() {
    return numerator.signum() * Math.scalb(leadingBits(), -shift());
  }

  /** Returns the decimal logarithm, which is not finite unless the fraction is positive. */
  double log10() {
    double value = nearestDouble();
    return numerator.signum() <= 0 || (value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE)
        ? StrictMath.log10(value)
        : StrictMath.log10(leadingBits()) - shift() * StrictMath.log10(2);
  }

  private int shift() {
    return denominator.bitLength() - numerator.abs().bitLength() + Long.SIZE;
  }

  private double leadingBits() {
    BigInteger[] division =
        numerator
            .abs()
            .shiftLeft(Math.max(shift(), 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(-shift(), 0)));
    // A remainder must break what would else look like a tie between two doubles.
    return (division[1].signum() == 0 ? division[0] : division[0].setBit(0)).doubleValue();
  }
}
