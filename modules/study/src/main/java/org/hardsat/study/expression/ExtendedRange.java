package org.hardsat.study.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * Numbers of any size in a {@code double}, as a count of models may be 1e1260.
 *
 * <p>Between 1e-280 and 1e280 a double stands for itself. Beyond, the rest of its range holds the
 * logarithm, to some ten digits of the number. The code rises with the number, so sorting, ranks,
 * extremes and groups need not know of it; arithmetic and printing go through this class.
 */
public final class ExtendedRange {
  private static final int DECADES = 280;
  private static final double LARGE = 1e280;
  private static final double SMALL = 1e-280;
  private static final MathContext SURE_DIGITS = new MathContext(10);

  private ExtendedRange() {}

  /** Returns the code of a number. */
  public static double of(Number number) {
    double plain = number.doubleValue();
    boolean unbounded = number instanceof BigInteger || number instanceof BigDecimal;
    if (isOrdinary(plain) || !(unbounded || isExtended(plain))) {
      return plain;
    }
    BigDecimal exact =
        number instanceof BigInteger whole
            ? new BigDecimal(whole)
            : new BigDecimal(number.toString());
    if (exact.signum() == 0) {
      return 0;
    }
    BigDecimal digits = exact.abs().round(MathContext.DECIMAL64);
    double log = StrictMath.log10(digits.unscaledValue().doubleValue()) - digits.scale();
    return exact.signum() * pow10(log);
  }

  /** Returns whether a code stands for another number than itself. */
  public static boolean isExtended(double code) {
    return Double.isFinite(code) && code != 0 && !isOrdinary(code);
  }

  private static boolean isOrdinary(double number) {
    return Math.abs(number) >= SMALL && Math.abs(number) <= LARGE;
  }

  /** Returns the number that a finite code stands for. */
  public static BigDecimal decimal(double code) {
    if (!isExtended(code)) {
      return new BigDecimal(code);
    }
    double log = log10(Math.abs(code));
    double exponent = Math.floor(log);
    return new BigDecimal(Math.copySign(StrictMath.pow(10, log - exponent), code), SURE_DIGITS)
        .scaleByPowerOfTen((int) exponent)
        .stripTrailingZeros();
  }

  /** Returns the common logarithm of a code's number. */
  public static double log10(double code) {
    if (code < 0 || !isExtended(code)) {
      return StrictMath.log10(code);
    }
    return code > 1 ? code / LARGE - 1 + DECADES : 1 - SMALL / code - DECADES;
  }

  /** Returns the code of a power of ten, or not a number if even its exponent is out of range. */
  public static double pow10(double exponent) {
    if (Math.abs(exponent) <= DECADES) {
      return StrictMath.pow(10, exponent);
    } else if (Math.abs(exponent) > 2e9) {
      return Double.NaN;
    }
    return exponent > 0 ? LARGE * (1 + (exponent - DECADES)) : SMALL / (1 - (exponent + DECADES));
  }

  /** Returns the code of a sum. */
  public static double add(double a, double b) {
    if (!isExtended(a) && !isExtended(b)) {
      double sum = a + b;
      return isExtended(sum) ? of(sum) : sum;
    }
    double larger = Math.abs(a) >= Math.abs(b) ? a : b;
    double smaller = Math.abs(a) >= Math.abs(b) ? b : a;
    double share = StrictMath.pow(10, log10(Math.abs(smaller)) - log10(Math.abs(larger)));
    return share == 0
        ? larger
        : multiply(larger, 1 + Math.signum(larger) * Math.copySign(share, smaller));
  }

  /** Returns the code of a product. */
  public static double multiply(double a, double b) {
    return isPlain(a, b, a * b) ? a * b : signed(a, b, log10(Math.abs(a)) + log10(Math.abs(b)));
  }

  /** Returns the code of a quotient. */
  public static double divide(double a, double b) {
    return isPlain(a, b, a / b) ? a / b : signed(a, b, log10(Math.abs(a)) - log10(Math.abs(b)));
  }

  private static boolean isPlain(double a, double b, double result) {
    return a == 0
        || b == 0
        || !Double.isFinite(a)
        || !Double.isFinite(b)
        || (isOrdinary(a) && isOrdinary(b) && isOrdinary(result));
  }

  /** Rounds a result that is back in range, so that twice a count over that count is 2. */
  private static double signed(double a, double b, double log) {
    double size = pow10(log);
    double rounded = isOrdinary(size) ? new BigDecimal(size, SURE_DIGITS).doubleValue() : size;
    return Math.signum(a) * Math.signum(b) * rounded;
  }
}
