package org.hardsat.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hardsat.study.expression.ExtendedRange;
import org.hipparchus.stat.StatUtils;

/** The bins of a histogram, equally wide on its scale. Whole numbers get whole bins. */
final class HistogramBins {
  private static final int MOST = 24;

  private final double[] starts;
  private final List<String> labels = new ArrayList<>();

  /** Makes bins for at least one value. */
  HistogramBins(double[] values, boolean log) {
    double least = StatUtils.min(values);
    double most = StatUtils.max(values);
    boolean whole =
        !log && Arrays.stream(values).allMatch(it -> it == Math.rint(it) && Math.abs(it) < 1e15);
    double width = whole ? Math.ceil((most - least + 1) / MOST) : (most - least) / MOST;
    starts = new double[least == most ? 1 : whole ? (int) ((most - least) / width) + 1 : MOST];
    Arrays.setAll(
        starts,
        bin ->
            log
                ? ExtendedRange.multiply(least, power(ExtendedRange.divide(most, least), bin))
                : least + bin * width);
    starts[0] = least;
    for (int bin = 0; bin < starts.length; bin++) {
      double end =
          whole ? starts[bin] + width - 1 : bin + 1 < starts.length ? starts[bin + 1] : most;
      labels.add(
          NumberText.shown(starts[bin])
              + (end > starts[bin] ? " to " + NumberText.shown(end) : ""));
    }
  }

  private static double power(double span, int bin) {
    return ExtendedRange.isExtended(span)
        ? ExtendedRange.pow10(ExtendedRange.log10(span) * bin / MOST)
        : StrictMath.pow(span, (double) bin / MOST);
  }

  /** Returns how many of some of the values each bin holds, by its label. */
  Map<String, Integer> count(double[] values) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    labels.forEach(label -> counts.put(label, 0));
    for (double value : values) {
      int found = Arrays.binarySearch(starts, value);
      counts.merge(labels.get(found >= 0 ? found : Math.max(0, -found - 2)), 1, Integer::sum);
    }
    return counts;
  }
}
