package org.hardsat.workbench.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hardsat.cnf.RandomSource;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The line of the median time's logarithm against the size.
 *
 * <p>Times at one size spread over orders of magnitude, and the longest are cut off, so all goes by
 * medians. The slope is that of the sizes' medians. Every run, moved along that slope, then votes
 * on the height, and has less of a vote the further it is from the size that matters.
 *
 * @param slope how much the logarithm rises with each unit of size
 * @param size a point of the line
 * @param logSeconds its height there
 */
record GrowthFit(double slope, double size, double logSeconds) {
  private static final int RESAMPLES = 200;

  /** Fits the seconds of runs by their size, of which there are at least two, around a size. */
  static GrowthFit of(Map<Long, List<Double>> runs, double size) {
    SimpleRegression line = new SimpleRegression();
    runs.forEach(
        (at, times) -> {
          double height = Math.log(median(times));
          times.forEach(unused -> line.addData(at.doubleValue(), height));
        });
    double slope = line.getSlope();
    record Vote(double height, double weight) {}
    List<Vote> votes = new ArrayList<>();
    runs.forEach(
        (at, times) -> {
          double rise = slope * (size - at);
          times.forEach(
              it -> votes.add(new Vote(Math.log(it) + rise, Math.exp(-Math.abs(rise) / 2))));
        });
    votes.sort(Comparator.comparingDouble(Vote::height));
    double left = votes.stream().mapToDouble(Vote::weight).sum() / 2;
    int middle = 0;
    while (middle < votes.size() - 1 && left > votes.get(middle).weight()) {
      left -= votes.get(middle++).weight();
    }
    return new GrowthFit(slope, size, votes.get(middle).height());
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
    return Math.exp(Math.min(logSeconds + slope * (at - size), 700));
  }

  double sizeFor(double seconds) {
    return size + (Math.log(seconds) - logSeconds) / slope;
  }
}
