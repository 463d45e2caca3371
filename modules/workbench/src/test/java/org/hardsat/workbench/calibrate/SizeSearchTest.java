package org.hardsat.workbench.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalLong;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;

/** Made-up families, whose true medians are known. */
class SizeSearchTest {
  /** A time is a growth times some luck, after 2 ms to start. Sizes are multiples of a stride. */
  private record Model(
      LongToDoubleFunction growth, ToDoubleFunction<Random> luck, int stride, long most, long seed)
      implements SizedFamily {
    @Override
    public OptionalLong nearest(long size, int step) {
      return LongStream.iterate(size, at -> at > 0 && at <= most, at -> at + step)
          .filter(at -> at % stride == 0)
          .findFirst();
    }

    @Override
    public String name(long size) {
      return "n=" + size;
    }

    @Override
    public Timing time(long size, long index, double limit) {
      Random random = new Random(RandomSource.of(seed).derive(index).nextLong());
      double seconds = 0.002 + growth.applyAsDouble(size) * luck.applyAsDouble(random);
      return new Timing(Math.min(limit, seconds), 12 * size);
    }

    SizeSearch.Found find(double target, double budget) {
      return new SizeSearch(this, target, budget, 1, share -> {}).run(stride);
    }
  }

  private static Model model(LongToDoubleFunction median, double spread, int stride, long seed) {
    return new Model(
        median,
        random -> Math.exp(spread * random.nextGaussian()),
        stride,
        Integer.MAX_VALUE,
        seed);
  }

  @Test
  void theMedianIsMostlyWithinAFactorOfTwoAndWithinItsInterval() {
    int close = 0;
    int covered = 0;
    int searches = 0;
    for (LongToDoubleFunction growth :
        new LongToDoubleFunction[] {
          n -> 1e-5 * Math.exp(n / 19.0),
          n -> 1e-6 * Math.exp(n / 4.0),
          n -> 1e-11 * Math.pow((double) n, 4)
        }) {
      for (long seed = 0; seed < 4; seed++, searches++) {
        SizeSearch.Found found = model(growth, 0.9, 1, seed).find(5, 150);
        double median = growth.applyAsDouble(found.size());
        assertThat(median).as("%s", found).isBetween(2.0, 12.5);
        close += median > 2.5 && median < 10 ? 1 : 0;
        assertThat(found.extrapolated()).isFalse();
        covered += found.low() <= median && median <= found.high() ? 1 : 0;
      }
    }
    assertThat(close).isGreaterThanOrEqualTo(searches - 1);
    assertThat(covered).isGreaterThanOrEqualTo(searches * 3 / 4);
  }

  @Test
  void theMedianIsFoundInTheGapBetweenEasyAndHardFormulas() {
    // Half of the runs find a model, after a small part of the time that a refutation takes.
    ToDoubleFunction<Random> luck =
        random ->
            Math.exp(0.45 * random.nextGaussian())
                * (random.nextBoolean() ? 1 : 0.6 * Math.pow(random.nextDouble(), 2));
    Random random = new Random(1);
    double middle =
        GrowthFit.median(Stream.generate(() -> luck.applyAsDouble(random)).limit(20_000).toList());
    LongToDoubleFunction growth = n -> 1e-5 * Math.exp(n / 19.0);
    for (long seed = 0; seed < 6; seed++) {
      SizeSearch.Found found = new Model(growth, luck, 1, Integer.MAX_VALUE, seed).find(5, 150);
      double median = middle * growth.applyAsDouble(found.size());
      assertThat(median).isBetween(2.5, 10.0);
    }
  }

  @Test
  void aCoarseFamilyGivesItsNearestSizeAndThatSizesTime() {
    SizeSearch.Found found = model(n -> 1e-9 * Math.pow(3, (double) n), 0, 2, 0).find(5, 150);
    assertThat(found.size()).isEqualTo(20);
    assertThat(found.seconds()).isBetween(3.4, 3.6);
  }

  @Test
  void aFarTargetIsExtrapolated() {
    LongToDoubleFunction growth = n -> 1e-5 * Math.exp(n / 19.0);
    SizeSearch.Found found = model(growth, 0.3, 1, 0).find(3600, 120);
    assertThat(found.extrapolated()).isTrue();
    assertThat(growth.applyAsDouble(found.size())).isBetween(1200.0, 10800.0);
  }

  @Test
  void whatCannotReachTheTargetIsRefusedWithTheReason() {
    assertThatThrownBy(() -> model(n -> 1e-6 * n, 0.2, 1, 0).find(5, 150))
        .hasMessageContaining("does not grow");
    assertThatThrownBy(() -> model(n -> 0, 0, 1, 0).find(5, 150)).hasMessageContaining("not grow");
    assertThatThrownBy(() -> new Model(n -> 1e-4 * n, random -> 1, 1, 50, 0).find(5, 150))
        .hasMessageContaining("n=50 has", "no larger value");
    assertThatThrownBy(() -> model(n -> 100.0 * n, 0, 1, 0).find(5, 150))
        .hasMessageContaining("the least size, n=1");
  }
}
