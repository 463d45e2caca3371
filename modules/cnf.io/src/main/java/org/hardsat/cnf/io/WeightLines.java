package org.hardsat.cnf.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Weight;
import org.jspecify.annotations.Nullable;

/**
 * The lines {@code c p weight LITERAL WEIGHT 0} of the Model Counting Competition. As there, a
 * literal without a line has one less the weight of its negation, if that lies from 0 to 1.
 *
 * <p>One faulty line voids them all, as a count by the rest would be wrong and look right.
 */
final class WeightLines {
  /** The most digits above or below the line of a weight in lowest terms. */
  static final int MAX_DIGITS = 1000;

  /** Room for any such weight as a decimal: 2^-k has k places. */
  static final int MAX_LENGTH = 5 * MAX_DIGITS;

  private static final BigInteger TOO_LARGE = BigInteger.TEN.pow(MAX_DIGITS);
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][+-]?+[0-9]{1,4})?");

  private record Given(long line, Weight weight) {}

  private final Map<Integer, Given> byLiteral = new LinkedHashMap<>();
  private @Nullable String fault;

  /** Takes the words of a line after {@code weight}. */
  void add(long line, CommentWords words) {
    int literal = words.nextNumber();
    String text = words.next();
    if (literal == 0 || literal == CommentWords.NOT_A_NUMBER || text.isEmpty() || !words.end()) {
      fail(line, "a weight line is 'c p weight LITERAL WEIGHT 0'");
      return;
    }
    Weight weight = parse(text);
    if (weight == null) {
      fail(
          line,
          String.format(
              "%s is not a weight such as 0.3, 3e-1 or 3/10, of at most %s digits",
              CommentWords.shown(text), MAX_DIGITS));
      return;
    }
    Given earlier = byLiteral.putIfAbsent(literal, new Given(line, weight));
    if (earlier != null && !earlier.weight.equals(weight)) {
      fail(line, "literal " + literal + " has another weight on line " + earlier.line);
    }
  }

  private static @Nullable Weight parse(String text) {
    int slash = text.indexOf('/');
    String above = slash < 0 ? text : text.substring(0, slash);
    String below = slash < 0 ? "1" : text.substring(slash + 1);
    if (text.length() > MAX_LENGTH
        || !NUMBER.matcher(above).matches()
        || !NUMBER.matcher(below).matches()) {
      return null;
    }
    BigDecimal numerator = new BigDecimal(above);
    BigDecimal denominator = new BigDecimal(below);
    if (denominator.signum() == 0) {
      return null;
    }
    int scale = Math.max(numerator.scale(), denominator.scale());
    Weight weight =
        new Weight(
            numerator.setScale(scale).unscaledValue(), denominator.setScale(scale).unscaledValue());
    return weight.numerator().abs().max(weight.denominator()).compareTo(TOO_LARGE) < 0
        ? weight
        : null;
  }

  private void fail(long line, String cause) {
    fault = fault != null ? fault : "line " + line + ": " + cause;
  }

  /** Adds the weights, or warns of the first fault. */
  Annotations addTo(Annotations annotations, int vars, Consumer<String> warnings) {
    Map<Integer, Weight> weights = new HashMap<>();
    byLiteral.forEach(
        (literal, given) -> {
          weights.put(literal, given.weight);
          BigInteger whole = given.weight.denominator();
          BigInteger rest = whole.subtract(given.weight.numerator());
          if (Math.abs(literal) > vars) {
            fail(
                given.line,
                "a weight for variable " + Math.abs(literal) + ", but there are " + vars);
          } else if (byLiteral.containsKey(-literal)) {
            return;
          } else if (rest.signum() < 0 || rest.compareTo(whole) > 0) {
            fail(given.line, "a weight outside 0 to 1, so literal " + -literal + " needs its own");
          } else {
            weights.put(-literal, new Weight(rest, whole));
          }
        });
    if (fault != null) {
      warnings.accept(fault + "; all weights are ignored");
      return annotations;
    }
    return annotations.withWeights(weights);
  }
}
