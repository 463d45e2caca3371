package org.hardsat.gen.random.industrial;

import static org.assertj.core.api.Assertions.assertThat;

import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerLawTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.5, 1})
  void findsTheVariableThatAScanFinds(double beta) {
    RandomSource random = RandomSource.of(1);
    for (int vars = 1; vars <= 70; vars++) {
      PowerLaw weights = new PowerLaw(vars, beta, Deadline.none());
      for (int step = 0; step <= 2 * vars; step++) {
        // With equal weights, every second step is a border between two variables.
        for (double share : new double[] {step / (2.0 * vars), random.nextDouble()}) {
          assertThat(weights.variableAt(share)).isEqualTo(scan(vars, beta, share));
        }
      }
    }
  }

  private static int scan(int vars, double beta, double share) {
    double total = 0;
    for (int v = 1; v <= vars; v++) {
      total += StrictMath.pow(v, -beta);
    }
    double sum = 0;
    for (int v = 1; v < vars; v++) {
      sum += StrictMath.pow(v, -beta);
      if (sum > share * total) {
        return v;
      }
    }
    return vars;
  }
}
