package org.hardsat.study.statistics;

import org.hardsat.study.expression.ExtendedRange;

/**
 * What a paper says of a quantity.
 *
 * @param relation how its value relates to the number
 * @param number the number
 */
public record Published(Relation relation, double number) {
  /** The kinds of claim. */
  public enum Relation {
    /** The value is the number. */
    EQUAL(""),
    /** The value is above it. */
    ABOVE("> "),
    /** The value is below it. */
    BELOW("< "),
    /** The number is of something like it, and is shown without a verdict. */
    LIKE("~ ");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }

    /** Returns what is written before the number. */
    public String sign() {
      return sign;
    }
  }

  /**
   * Returns the verdict on this claim.
   *
   * @param rounding how far rounding may have moved the published number
   * @param spread how many times wider the interval is once the paper's own sampling error is in it
   */
  public Verdict judge(Estimate ours, double rounding, double spread) {
    double value = ours.value();
    double code = ExtendedRange.of(number);
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? Verdict.NOT_RUN : Verdict.CENSORED;
    }
    double low = ours.hasInterval() ? ours.low() : value;
    double high = ours.hasInterval() ? ours.high() : value;
    return switch (relation) {
      case LIKE -> Verdict.REFERENCE;
      case ABOVE -> decided(low > code, high <= code);
      case BELOW -> decided(high < code, low >= code);
      case EQUAL -> {
        if (isWithin(low, high, rounding)) {
          yield Double.isFinite(high - low) ? Verdict.AGREES : Verdict.UNDECIDED;
        }
        yield isWithin(value - spread * (value - low), value + spread * (high - value), rounding)
            ? Verdict.CLOSE
            : Verdict.DIFFERS;
      }
    };
  }

  private static Verdict decided(boolean holds, boolean fails) {
    return holds ? Verdict.AGREES : fails ? Verdict.DIFFERS : Verdict.UNDECIDED;
  }

  private boolean isWithin(double low, double high, double rounding) {
    double code = ExtendedRange.of(number);
    double slack = rounding + 1e-12 * Math.abs(code);
    return low - slack <= code && code <= high + slack;
  }
}
