package org.hardsat.distribution.fuzz;

import java.util.List;

/**
 * Writes expressions of a study from their grammar, over the fields of {@link StudyFuzzTest}.
 *
 * @param fuzz gives the draws
 */
record Expressions(Fuzz fuzz) {
  private static final List<String> NUMBERS =
      List.of(
          "vars ratio clauses index backbone.size backbone.literals 0 1 2.5 1e-300 1e308 1e999"
              .split(" ", -1));

  String any() {
    return switch (fuzz.below(4)) {
      case 0 -> truth(2);
      case 1 -> statistic();
      default -> number(fuzz.below(4));
    };
  }

  String number(int depth) {
    if (depth == 0) {
      return fuzz.pick(NUMBERS.subList(0, fuzz.oneIn(4) ? NUMBERS.size() : 5));
    }
    String operand = number(depth - 1);
    return switch (fuzz.below(7)) {
      case 0 -> fuzz.pick("log10", "log2", "abs", "round", "-") + "(" + operand + ")";
      case 1 -> "bin(" + operand + ", " + number(0) + ")";
      case 2 -> fuzz.pick("rank(backbone.literals)", "(index - 1) * 1e308", "(" + truth(0) + ")");
      default -> "(" + operand + fuzz.pick(" + ", " - ", " * ", " / ") + number(depth - 1) + ")";
    };
  }

  String truth(int depth) {
    if (depth == 0) {
      return fuzz.pick("sat", "censored", "true", "part = 'main'", "known(backbone.size)");
    }
    return switch (fuzz.below(3)) {
      case 0 -> "not " + truth(depth - 1);
      case 1 -> truth(depth - 1) + fuzz.pick(" and ", " or ") + truth(depth - 1);
      default -> number(depth - 1) + fuzz.pick(" = ", " != ", " < ", " >= ") + number(0);
    };
  }

  String statistic() {
    String x = number(fuzz.below(3));
    String call =
        switch (fuzz.below(6)) {
          case 0 -> fuzz.pick("count(", "share(" + truth(1), "onset(" + x + ", " + truth(1));
          case 1 -> "percentile(" + x + ", " + fuzz.pick("1e-300", "10", "100");
          case 2, 3 -> fuzz.pick("mean(", "sd(", "median(", "min(", "max(") + x;
          default ->
              fuzz.pick("slope(", "intercept(", "pearson(", "spearman(", "randomisation(", "peak(")
                  + (x + ", " + number(1));
        };
    call += fuzz.oneIn(4) ? " where " + truth(1) + ")" : ")";
    return fuzz.oneIn(5) ? call + fuzz.pick(" / ", " - ", " > ") + statistic() : call;
  }
}
