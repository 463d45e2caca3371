package org.hardsat.workbench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PairedIntervalTest {
  @Test
  void onlyDifferencesCountAndEachFileOnce() {
    PairedInterval gap =
        PairedInterval.of(
            List.of(new double[] {1, 3}, new double[] {102, 102}, new double[] {1000, 1006}),
            List.of(new double[] {1, 1}, new double[] {100, 100}, new double[] {1000, 1000}),
            seconds -> seconds);
    // The differences are 1, 2 and 3, and t is 4.3027 at two degrees of freedom.
    assertThat(gap.mean()).isEqualTo(2);
    assertThat(gap.low()).isCloseTo(2 - 4.3027 / Math.sqrt(3), within(1e-3));
    assertThat(gap.high()).isCloseTo(2 + 4.3027 / Math.sqrt(3), within(1e-3));
  }

  @Test
  void oneFileDecidesNothing() {
    assertThat(
            PairedInterval.of(List.of(new double[] {9}), List.of(new double[] {1}), Math::log)
                .low())
        .isNegative();
  }
}
