package org.hardsat.extension.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way on every JDK, which {@link Double#toString} does not. */
public final class Decimals {
  private Decimals() {}

  /** Returns a finite number rounded to the fewest digits that read back as itself. */
  public static String format(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
      if (rounded.doubleValue() == value) {
        return Math.abs(rounded.scale()) > 30 ? rounded.toString() : rounded.toPlainString();
      }
    }
  }
}
