package org.hardsat.study.expression;

import java.util.List;

/** The operators and the functions of one row. An unknown operand gives an unknown result. */
public final class Operators {
  private Operators() {}

  /** Applies one to values as {@link Row#value} gives them. */
  public static Object apply(String function, List<Object> operands) {
    if (function.equals("known")) {
      return !(operands.get(0) instanceof Row.Unknown);
    } else if (function.equals("and") && operands.contains(false)) {
      return false;
    } else if (function.equals("or") && operands.contains(true)) {
      return true;
    } else if (operands.contains(Row.Unknown.ABSENT)) {
      return Row.Unknown.ABSENT;
    } else if (operands.contains(Row.Unknown.CENSORED)) {
      return Row.Unknown.CENSORED;
    }
    Object first = operands.get(0);
    Object last = operands.get(operands.size() - 1);
    boolean text = first instanceof String || last instanceof String;
    double a = number(first);
    double b = number(last);
    return switch (function) {
      case "and", "or" -> first;
      case "not" -> first.equals(false);
      case "=" -> text ? first.equals(last) : a == b;
      case "!=" -> text ? !first.equals(last) : a != b;
      case "<" -> a < b;
      case "<=" -> a <= b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      case "+" -> real(ExtendedRange.add(a, b));
      case "-" -> real(ExtendedRange.add(a, -b));
      case "*" -> real(ExtendedRange.multiply(a, b));
      case "/" -> real(ExtendedRange.divide(a, b));
      case "log10" -> real(ExtendedRange.log10(a));
      case "log2" ->
          real(
              ExtendedRange.isExtended(a)
                  ? ExtendedRange.log10(a) / StrictMath.log10(2)
                  : StrictMath.log(a) / StrictMath.log(2));
      case "abs" -> real(Math.abs(a));
      case "round" -> real(Math.floor(a + 0.5));
      case "bin" -> real(ExtendedRange.multiply(Math.floor(ExtendedRange.divide(a, b)) + 0.5, b));
      default -> throw new IllegalArgumentException(function);
    };
  }

  /** Returns a value as a number: not a number if it is absent, and infinite if it is censored. */
  public static double number(Object value) {
    if (value instanceof Double number) {
      return number;
    } else if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return value == Row.Unknown.CENSORED ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** Returns the value that {@link #number} gave this number for. */
  public static Object value(double number) {
    return number == Double.POSITIVE_INFINITY ? Row.Unknown.CENSORED : real(number);
  }

  /** Adding zero makes one zero of the two, so that they fall into one group. */
  static Object real(double number) {
    return Double.isFinite(number) ? (Object) (number + 0.0) : Row.Unknown.ABSENT;
  }
}
