package org.hardsat.gen.harden;

import java.util.Arrays;
import java.util.Optional;
import org.hardsat.cnf.Formula;

/**
 * A formula's value, from fresh samples that had no part in choosing it.
 *
 * @param formula the formula
 * @param value the median of the samples
 * @param low the least sample, which is above the median of all possible ones with chance 1/32. For
 *     a measure that is not randomized, it is also at most the value of the formula as it is
 *     written
 */
record Confirmation(Formula formula, double value, double low) {
  private static final int SAMPLES = 5;

  /** A sample without a value counts against the formula. */
  private static final double NO_VALUE = Double.NEGATIVE_INFINITY;

  /** Measures a formula, unless most samples have no value. */
  static Optional<Confirmation> of(Formula formula, ObjectiveSampler sampler) {
    return reaching(NO_VALUE, Double.POSITIVE_INFINITY, formula, sampler)
        .filter(result -> result.value > NO_VALUE);
  }

  /** Measures a formula, but stops with nothing at the first sample below the target. */
  static Optional<Confirmation> reaching(
      double target, double guess, Formula formula, ObjectiveSampler sampler) {
    double low = sampler.repeats() ? sampler.asWritten(formula).orElse(NO_VALUE) : Double.MAX_VALUE;
    double[] samples = new double[SAMPLES];
    for (int i = 0; i < SAMPLES && low >= target; i++) {
      samples[i] = sampler.exact() ? low : sampler.sample(formula, guess).orElse(NO_VALUE);
      low = Math.min(low, samples[i]);
    }
    Arrays.sort(samples);
    return Optional.of(new Confirmation(formula, samples[SAMPLES / 2], low))
        .filter(result -> result.meets(target));
  }

  boolean meets(double target) {
    return low >= target;
  }
}
