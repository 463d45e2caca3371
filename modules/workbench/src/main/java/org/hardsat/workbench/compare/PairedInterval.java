package org.hardsat.workbench.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * The mean difference of two solvers on the same files, with Student's 95% interval. A file counts
 * once however many shuffles it has, as those are not independent of each other.
 *
 * @param mean of the first solver's value less the second's
 * @param low where the interval starts; infinite with one file
 * @param high where it ends
 */
record PairedInterval(double mean, double low, double high) {
  /** Takes the times of each file's copies, on a scale such as their logarithm. */
  static PairedInterval of(List<double[]> first, List<double[]> second, DoubleUnaryOperator scale) {
    double[] differences =
        IntStream.range(0, first.size())
            .mapToDouble(file -> mean(first.get(file), scale) - mean(second.get(file), scale))
            .toArray();
    int files = differences.length;
    double mean = StatUtils.mean(differences);
    double radius =
        files < 2
            ? Double.POSITIVE_INFINITY
            : new TDistribution(files - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(StatUtils.variance(differences) / files);
    return new PairedInterval(mean, mean - radius, mean + radius);
  }

  private static double mean(double[] times, DoubleUnaryOperator scale) {
    return Arrays.stream(times).map(scale).average().orElseThrow();
  }
}
