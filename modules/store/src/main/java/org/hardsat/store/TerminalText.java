package org.hardsat.store;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Writes values for people to read. */
public final class TerminalText {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private TerminalText() {}

  /** Returns text on one line, without the control characters that would steer a terminal. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line.append(!Character.isISOControl(c) ? c : Character.isWhitespace(c) ? ' ' : '?');
    }
    return line.toString();
  }

  /** Returns a single value: a dash for null, and a real to six digits or to its units. */
  static String of(@Nullable Object value) {
    if (!(value instanceof Double number)) {
      return value == null ? "-" : oneLine(value.toString());
    }
    double size = Math.abs(number);
    BigDecimal exact = new BigDecimal(number);
    if (size >= 1e6 && size < 1e15) {
      return exact.setScale(0, RoundingMode.HALF_EVEN).toPlainString();
    }
    BigDecimal rounded = exact.round(SHOWN_DIGITS).stripTrailingZeros();
    return size >= 1e-6 && size < 1e6 ? rounded.toPlainString() : rounded.toString();
  }
}
