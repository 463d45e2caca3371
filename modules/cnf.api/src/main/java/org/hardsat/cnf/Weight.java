package org.hardsat.cnf;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The exact weight of a literal: a fraction in lowest terms, with a positive denominator. */
public record Weight(BigInteger numerator, BigInteger denominator) {
  /** The weight of a literal whose variable has none. */
  public static final Weight ONE = new Weight(BigInteger.ONE, BigInteger.ONE);

  /** Reduces the fraction. */
  public Weight {
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException("a weight cannot have the denominator 0");
    }
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  /** Returns the weight as a decimal if it has one that ends, and otherwise as in {@code 1/3}. */
  @Override
  public String toString() {
    try {
      return new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString();
    } catch (ArithmeticException endless) {
      return numerator + "/" + denominator;
    }
  }
}
