package org.hardsat.study.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.hardsat.study.expression.ExtendedRange;
import org.hardsat.study.expression.Row;
import org.hardsat.study.file.ParameterValues;
import org.jspecify.annotations.Nullable;

/** Writes the numbers of {@link ExtendedRange} for people to read, the same on every JDK. */
final class NumberText {
  private static final MathContext SHOWN = new MathContext(4);
  private static final MathContext KEPT = new MathContext(7);

  private NumberText() {}

  /** Returns a number to four digits or to its units, or what stands for an unknown one. */
  static String shown(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "–" : "censored";
    }
    double size = Math.abs(number);
    BigDecimal exact = ExtendedRange.decimal(number);
    if (size >= 1000 && size < 1e12) {
      return exact.setScale(0, RoundingMode.HALF_EVEN).toPlainString();
    }
    BigDecimal rounded = exact.round(SHOWN).stripTrailingZeros();
    return size >= 1e-6 && size < 1000 ? rounded.toPlainString() : rounded.toString();
  }

  /**
   * Returns a number without the digits that only rounding made: a Double, text such as {@code
   * 1.5E+1260} where that is too small, or null for an unknown one.
   */
  static @Nullable Object kept(double number) {
    if (!Double.isFinite(number)) {
      return null;
    } else if (ExtendedRange.isExtended(number)) {
      return ExtendedRange.decimal(number).round(KEPT).stripTrailingZeros().toString();
    }
    return number == Math.rint(number)
        ? number
        : Double.parseDouble(new BigDecimal(number).round(KEPT).toString());
  }

  /** Returns the value that a group of rows shares. */
  static String key(Object value) {
    if (value instanceof Row.Unknown unknown) {
      return unknown == Row.Unknown.CENSORED ? "censored" : "none";
    }
    return ParameterValues.text(
        value instanceof Double number ? Objects.requireNonNull(kept(number)) : value);
  }
}
