package org.hardsat.workbench.calibrate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hardsat.cnf.RandomSource;
import org.hipparchus.stat.StatUtils;

/**
 * The line of the median time's logarithm against the size.
 *
 * <p>Near a threshold the median lies in the gap between quick satisfiable and slow unsatisfiable
 * formulas, and only hundreds of runs place it. The upper quartile lies among the slow ones, which
 * are alike. So the line is fitted to that quartile (Koenker and Bassett, Econometrica 1978), its
 * height is set by the runs near the size that matters, and the many cheap runs tell how far below
 * it the median is. Runs that were cut off do no harm, as they lie above both.
 *
 * @param polynomial whether the line is against the logarithm of the size instead
 * @param slope how much the logarithm rises with each unit of size, at that point
 * @param size a point of the line
 * @param logSeconds its height there
 */
record GrowthFit(boolean polynomial, double slope, double size, double logSeconds) {
  private static final double QUARTILE = 0.75;
  private static final int RESAMPLES = 100;
  private static final int NARROWINGS = 14;

  /** Runs as points: how far each size is from the one that matters, and its time's logarithm. */
  private static final class Points {
    final boolean polynomial;
    final double[] x;
    final double[] y;
    final double slope;

    Points(Map<Long, List<Double>> runs, double size, boolean polynomial) {
      this.polynomial = polynomial;
      x =
          runs.entrySet().stream()
              .flatMap(it -> it.getValue().stream().map(time -> it.getKey()))
              .mapToDouble(at -> distance(polynomial, size, (double) at))
              .toArray();
      y = runs.values().stream().flatMap(List::stream).mapToDouble(Math::log).toArray();
      double high = 2 * range(y) / range(x);
      double low = -high;
      for (int i = 0; i < NARROWINGS; i++) {
        double middle = (low + high) / 2;
        if (tilt(middle) > 0) {
          low = middle;
        } else {
          high = middle;
        }
      }
      slope = (low + high) / 2;
    }

    /** Returns how badly the line fits. */
    double loss() {
      double[] heights = moved(slope);
      double line = StatUtils.percentile(heights, 100 * QUARTILE);
      return Arrays.stream(heights)
          .map(it -> (it - line) * (it > line ? QUARTILE : QUARTILE - 1))
          .sum();
    }

    /** Returns the heights once each point is moved along a slope to that size. */
    double[] moved(double slope) {
      double[] heights = new double[x.length];
      Arrays.setAll(heights, i -> y[i] - slope * x[i]);
      return heights;
    }

    /** Returns a number whose sign says which way the quartile's slope lies from this one. */
    double tilt(double slope) {
      double[] heights = moved(slope);
      double line = StatUtils.percentile(heights, 100 * QUARTILE);
      double middle = StatUtils.mean(x);
      double tilt = 0;
      for (int i = 0; i < x.length; i++) {
        tilt +=
            (x[i] - middle) * (heights[i] > line ? QUARTILE : heights[i] < line ? QUARTILE - 1 : 0);
      }
      return tilt;
    }
  }

  /** Fits the seconds of runs by their size, of which there are at least two, around a size. */
  static GrowthFit of(Map<Long, List<Double>> runs, double size) {
    Points points = new Points(runs, size, false);
    // Over a shorter range the two kinds of growth look alike.
    if (Collections.max(runs.keySet()) > 2 * Collections.min(runs.keySet())) {
      Points other = new Points(runs, size, true);
      points = other.loss() < points.loss() ? other : points;
    }
    double slope = points.slope;
    double[] heights = points.moved(slope);
    double quartile = StatUtils.percentile(heights, 100 * QUARTILE);
    // With little scatter the nearest runs suffice, and the growth need not be exponential.
    double width = 0.5 + 3 * (StatUtils.percentile(heights, 90) - quartile);
    double[] nearness =
        Arrays.stream(points.x).map(x -> Math.exp(-Math.abs(slope * x) / width)).toArray();
    double gap = quartile - StatUtils.percentile(heights, 50);
    return new GrowthFit(points.polynomial, slope, size, weightedQuartile(heights, nearness) - gap);
  }

  private static double distance(boolean polynomial, double from, double to) {
    return polynomial ? from * Math.log(to / from) : to - from;
  }

  private static double range(double[] values) {
    return StatUtils.max(values) - StatUtils.min(values);
  }

  private static double weightedQuartile(double[] values, double[] weights) {
    List<Integer> order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList();
    double left = QUARTILE * StatUtils.sum(weights);
    int at = 0;
    while (at < order.size() - 1 && left > weights[order.get(at)]) {
      left -= weights[order.get(at++)];
    }
    return values[order.get(at)];
  }

  /**
   * Returns the 95% interval of the median seconds at a size, by resampling the runs of each size.
   */
  static double[] interval(Map<Long, List<Double>> runs, double around, double size) {
    RandomSource random = RandomSource.of(0);
    double[] seconds = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      Map<Long, List<Double>> drawn = new TreeMap<>();
      runs.forEach(
          (at, times) ->
              drawn.put(
                  at, times.stream().map(it -> times.get(random.nextInt(times.size()))).toList()));
      seconds[i] = of(drawn, around).secondsAt(size);
    }
    return new double[] {StatUtils.percentile(seconds, 2.5), StatUtils.percentile(seconds, 97.5)};
  }

  /** Returns the median, which between two values is their geometric mean. */
  static double median(List<Double> times) {
    return Math.exp(StatUtils.percentile(times.stream().mapToDouble(Math::log).toArray(), 50));
  }

  double secondsAt(double at) {
    return Math.exp(Math.min(logSeconds + slope * distance(polynomial, size, at), 700));
  }

  double sizeFor(double seconds) {
    double distance = (Math.log(seconds) - logSeconds) / slope;
    return polynomial ? size * Math.exp(distance / size) : size + distance;
  }
}
