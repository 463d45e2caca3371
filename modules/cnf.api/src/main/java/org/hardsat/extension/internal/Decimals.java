package org.hardsat.extension.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads numbers, and writes them the same way on every JDK, as {@link Double#toString} does not.
 */
public final class Decimals {
  /** Digits and an exponent that are too few to make exact arithmetic slow. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,999}+(\\.\\d{0,999}+)?|\\.\\d{1,999}+)([eE][+-]?\\d{1,3})?");

  private Decimals() {}

  /** Returns the number that a text is, but for blanks around it. */
  public static Optional<BigDecimal> parse(String text) {
    String number = text.strip();
    return NUMBER.matcher(number).matches()
        ? Optional.of(new BigDecimal(number))
        : Optional.empty();
  }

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
