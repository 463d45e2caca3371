package org.hardsat.analysis.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hardsat.analysis.Theory;
import org.hardsat.analysis.theory.weight.HidingWeight;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.internal.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TheoryTest {
  private static double value(Theory theory, String arguments, String field) {
    List<Fields> rows = theory.evaluate(Arguments.of(theory, arguments));
    assertThat(rows).hasSize(1);
    return (Double) rows.get(0).get(field).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"3, 0.618034", "4, 0.839287", "5, 0.927562", "6, 0.965948", "7, 0.983583", "64, 1"})
  void balance(int width, double q) {
    assertThat(value(new Balance(), "width=" + width, "q")).isCloseTo(q, within(5e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3 | 0.6180339887498949
      4 | 0.8392867552141612
      7 | 0.9835828434243263
      2000 | 1
      """)
  void theBalancedWeightNeverChanges(int width, String expected) {
    assertThat(Decimals.format(HidingWeight.balanced(width))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0.25, 0.95632", "0.5, 0.89759", "0.75, 0.90528", "1, 1"})
  void density(double alpha, double f) {
    assertThat(value(new Density(), "q=0.5,ratio=6,alpha=" + alpha, "f"))
        .isCloseTo(f, within(5e-6));
  }

  @Test
  void theBalancedCurveIsFlatInTheMiddle() {
    Density density = new Density();
    List<Double> f =
        density.evaluate(Arguments.of(density, "width=4,ratio=9,points=1001")).stream()
            .map(row -> (Double) row.get("f").orElseThrow())
            .toList();
    assertThat(f).hasSize(1001);
    assertThat(f.get(499)).isCloseTo(f.get(501), within(1e-7));
    assertThat(f.get(500)).isCloseTo(2 * Math.pow(15.0 / 16, 9), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"q=0.2, 11.215", "q=0.3, 7.839", "q=0.4, 6.330", "q=0.5, 5.564", "'', 5.191"})
  void threshold(String arguments, double ratio) {
    assertThat(value(new Threshold(), arguments, "ratio")).isCloseTo(ratio, within(5e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"q=0.01", "q=1", "q=5", "width=2,q=0.5", "width=6,q=0.4", "width=64"})
  void atTheThresholdTheDensityPeaksAtOne(String arguments) {
    Density density = new Density();
    String ratio = Decimals.format(value(new Threshold(), arguments, "ratio"));
    double peak =
        density.evaluate(Arguments.of(density, arguments + ",points=10001,ratio=" + ratio)).stream()
            .limit(5001)
            .mapToDouble(row -> (Double) row.get("f").orElseThrow())
            .max()
            .orElseThrow();
    assertThat(peak).isCloseTo(1, within(1e-6));
  }

  /** The closed form for uniform formulas, which is 8/3 at width 3. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 7, 20})
  void unitClauseFindsBalancedFormulasAsHardAsUniformOnes(int k) {
    double uniform = Math.pow((k - 1.0) / (k - 2), k - 2) * Math.pow(2, k - 1) / k;
    assertThat(value(new UnitClause(), "width=" + k, "ratio"))
        .isCloseTo(uniform, withinPercentage(1e-6));
  }

  @Test
  void unitClauseOnTwoLiteralsFailsAtTheStart() {
    // Two thirds of the clauses are mixed, and none is all negative.
    assertThat(value(new UnitClause(), "width=2,q=1", "ratio")).isCloseTo(1.5, within(1e-9));
  }

  @Test
  void unitClauseGetsFurtherOnDeceptiveFormulas() {
    assertThat(value(new UnitClause(), "q=0.3", "ratio"))
        .isGreaterThan(value(new UnitClause(), "q=0.5", "ratio"));
    assertThat(value(new UnitClause(), "q=0.5", "ratio")).isGreaterThan(8.0 / 3);
  }

  @Test
  void impossibleRequestsAreRefused() {
    assertThatThrownBy(() -> Arguments.of(new Threshold(), "width=2"))
        .hasMessageContaining("no q balances");
    assertThatThrownBy(() -> Arguments.of(new Threshold(), "q=1e-200"))
        .hasMessageContaining("raise q");
    assertThatThrownBy(() -> Arguments.of(new UnitClause(), "q=0")).hasMessageContaining("above 0");
  }
}
