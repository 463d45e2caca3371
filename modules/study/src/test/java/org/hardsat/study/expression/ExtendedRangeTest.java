package org.hardsat.study.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExtendedRangeTest {
  private static final int[] EXPONENTS = {
    -1300, -300, -281, -279, -9, 0, 9, 150, 278, 280, 300, 1260
  };

  private final Random random = new Random(1);

  private BigDecimal draw() {
    int exponent = EXPONENTS[random.nextInt(EXPONENTS.length)] + random.nextInt(2);
    return BigDecimal.valueOf(random.nextInt(199) - 99).scaleByPowerOfTen(exponent);
  }

  private static void assertStandsFor(double code, BigDecimal exact) {
    assertThat(ExtendedRange.decimal(code).subtract(exact).abs())
        .as(exact.round(MathContext.DECIMAL32).toString())
        .isLessThanOrEqualTo(exact.abs().scaleByPowerOfTen(-8));
  }

  @Test
  void agreesWithExactArithmetic() {
    for (int round = 0; round < 3000; round++) {
      BigDecimal a = draw();
      BigDecimal b = draw();
      double x = ExtendedRange.of(a);
      double y = ExtendedRange.of(b);
      assertStandsFor(x, a);
      assertStandsFor(ExtendedRange.multiply(x, y), a.multiply(b));
      if (a.add(b).signum() != 0) {
        assertStandsFor(ExtendedRange.add(x, y), a.add(b));
      }
      if (b.signum() != 0) {
        assertStandsFor(ExtendedRange.divide(x, y), a.divide(b, MathContext.DECIMAL64));
      }
      if (a.compareTo(b) != 0) {
        assertThat(x < y).isEqualTo(a.compareTo(b) < 0);
      }
    }
  }

  @Test
  void simpleResultsAreExact() {
    double count = ExtendedRange.of(BigInteger.TWO.pow(4000));
    assertThat(ExtendedRange.divide(ExtendedRange.of(BigInteger.TWO.pow(4001)), count))
        .isEqualTo(2);
    assertThat(ExtendedRange.add(count, -count)).isZero();
    assertThat(ExtendedRange.add(count, 0)).isEqualTo(count);
    assertThat(ExtendedRange.of(0.1)).isEqualTo(0.1);
  }
}
