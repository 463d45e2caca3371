package org.hardsat.workbench.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.store.InOrder;

/**
 * Finds the size at which the median time is a target. It climbs from the least size until times
 * are worth measuring, and then repeats two steps: fit the growth, and sample where the fit says.
 */
final class SizeSearch {
  /** A budget pays for this many runs of the longest kind. */
  static final int RUNS_IN_A_BUDGET = 30;

  private static final int RUNS_OF_A_RUNG = 3;

  /** The runs of a round at a 64th, an eighth and the whole of the longest time. */
  private static final int[] RUNS_AT_EACH_LEVEL = {48, 8, 2};

  private static final int MOST_ROUNDS = 40;

  /** The ratio of an interval's ends at which more runs would not change the advice. */
  private static final double NARROW = 1.4;

  private static final long LARGE = 1_000_000;
  private static final long TOO_LARGE = 20_000_000;

  /**
   * What was found.
   *
   * @param size the nearest to the target
   * @param seconds the median time there
   * @param low where its 95% interval starts
   * @param high where that ends
   * @param extrapolated whether no run was near that time
   * @param runs how many were made
   */
  record Found(
      long size, double seconds, double low, double high, boolean extrapolated, long runs) {}

  private final SizedFamily family;
  private final double target;
  private final double budget;
  private final int jobs;
  private final DoubleConsumer progress;

  /** The longest median that is measured. */
  private final double reach;

  private final NavigableMap<Long, List<Double>> runs = new TreeMap<>();
  private final NavigableMap<Long, Long> literals = new TreeMap<>();
  private double spent;
  private long made;

  /** Takes the target and the budget in seconds, and who hears what share of that is spent. */
  SizeSearch(SizedFamily family, double target, double budget, int jobs, DoubleConsumer progress) {
    this.family = family;
    this.target = target;
    this.budget = budget;
    this.jobs = jobs;
    this.progress = progress;
    reach = Math.min(target, budget / RUNS_IN_A_BUDGET);
  }

  Found run(long least) {
    climb(least);
    for (int round = 1; ; round++) {
      double longest =
          Math.min(
              reach, 8 * window().keySet().stream().mapToDouble(this::median).max().orElseThrow());
      GrowthFit fit = fit(longest);
      if (fit.slope() <= 0) {
        requireGrowth(round < MOST_ROUNDS && spent < budget);
        sample(above(1.05), RUNS_OF_A_RUNG);
        continue;
      }
      long size = sizeFor(fit, reach);
      boolean near = runsNear(fit, size) >= 2 * RUNS_OF_A_RUNG;
      if (spent >= budget || round >= MOST_ROUNDS || (near && isNarrow(fit, size))) {
        return found(fit);
      }
      for (int i = 0; i < RUNS_AT_EACH_LEVEL.length; i++) {
        double level = longest / Math.pow(8, RUNS_AT_EACH_LEVEL.length - 1 - i);
        long at = sizeFor(fit, Math.min(longest, Math.max(level, 5 * floor())));
        sample(at > runs.lastKey() ? Math.min(at, above(1.3)) : at, RUNS_AT_EACH_LEVEL[i]);
      }
    }
  }

  private boolean isNarrow(GrowthFit fit, long size) {
    double[] interval = GrowthFit.interval(window(), fit.size(), (double) size);
    return interval[1] < NARROW * interval[0];
  }

  /** Each rung aims at a little over twice the time of the last. */
  private void climb(long least) {
    sample(least, 2 * RUNS_OF_A_RUNG);
    while (runs.size() < 2
        || median(runs.lastKey()) < Math.max(reach / 16, Math.min(reach, 4 * floor()))) {
      if (runs.size() == 1 && median(least) > 2 * target) {
        throw new HardsatException(
            "the least size, "
                + family.name(least)
                + ", already takes "
                + shown(median(least))
                + " s or more; raise --seconds");
      }
      sample(above(1 + Math.max(0.03, Math.min(0.3, 0.5 / Math.max(1, degree())))), RUNS_OF_A_RUNG);
    }
  }

  /** Returns the power of the size by which the time has grown of late. */
  private double degree() {
    long last = runs.lastKey();
    long earlier = Objects.requireNonNullElse(runs.floorKey(last * 2 / 3), runs.firstKey());
    return earlier == last
        ? 0
        : Math.log(median(last) / median(earlier)) / Math.log((last + 1.0) / (earlier + 1.0));
  }

  /** Returns the next size, that many times the largest so far. */
  private long above(double factor) {
    long last = runs.lastKey();
    OptionalLong next = family.nearest(Math.max(last + 1, Math.round(last * factor)), 1);
    if (next.isEmpty()) {
      next = family.nearest(last + 1, 1);
    }
    if (next.isEmpty()) {
      throw new HardsatException(
          "the cost does not grow to the target: "
              + reached()
              + ", and no larger value is allowed");
    }
    // Reading a formula takes time too, which is no hardness.
    long length = literalsAt(last);
    long earlier =
        literals.entrySet().stream()
            .filter(it -> it.getValue() <= length / 4)
            .map(Map.Entry::getKey)
            .reduce(runs.firstKey(), Math::max);
    boolean linear =
        median(last) / median(earlier)
            < Math.pow((double) length / Math.max(1, literalsAt(earlier)), 1.4);
    requireGrowth(length < (linear ? LARGE : TOO_LARGE) && last < TOO_LARGE);
    return next.getAsLong();
  }

  private void requireGrowth(boolean grows) {
    if (!grows) {
      throw new HardsatException(
          "the cost does not grow, or hardly faster than the formula: "
              + reached()
              + "; choose harder parameters, or another one with --vary");
    }
  }

  private String reached() {
    long last = runs.lastKey();
    return family.name(last)
        + " has "
        + literalsAt(last)
        + " literals and takes "
        + shown(median(last))
        + " s";
  }

  private long literalsAt(long size) {
    return literals.getOrDefault(size, 0L);
  }

  private void sample(long size, int count) {
    long first = made;
    made += count;
    InOrder.run(
        count,
        jobs,
        position -> family.time(size, first + position, Math.max(6 * reach, 0.5)),
        (timing, position) -> {
          runs.computeIfAbsent(size, unused -> new ArrayList<>())
              .add(Math.max(1e-4, timing.seconds()));
          literals.merge(size, timing.literals(), Math::max);
          spent += timing.seconds();
          progress.accept(Math.min(1, spent / budget));
        });
  }

  private double median(long size) {
    return GrowthFit.median(Objects.requireNonNull(runs.get(size)));
  }

  /** Returns what a run costs with no search, such as the start of a process. */
  private double floor() {
    return runs.keySet().stream().mapToDouble(this::median).min().orElseThrow();
  }

  /** Returns the runs from the first size at which search dominates, and of at least two sizes. */
  private Map<Long, List<Double>> window() {
    double least = Math.max(3 * floor(), reach / 200);
    long lastButOne = Objects.requireNonNull(runs.lowerKey(runs.lastKey()));
    long first =
        runs.keySet().stream().filter(size -> median(size) >= least).findFirst().orElse(lastButOne);
    return runs.tailMap(Math.min(first, lastButOne), true);
  }

  /** Returns the fit around the measured size that is nearest to these seconds. */
  private GrowthFit fit(double seconds) {
    GrowthFit rough = GrowthFit.of(window(), runs.lastKey().doubleValue());
    return rough.slope() <= 0
        ? rough
        : GrowthFit.of(window(), (double) Math.min(runs.lastKey(), sizeFor(rough, seconds)));
  }

  private long sizeFor(GrowthFit fit, double seconds) {
    double ideal =
        Math.max(runs.firstKey().doubleValue(), Math.min(fit.sizeFor(seconds), Integer.MAX_VALUE));
    return LongStream.concat(
            family.nearest((long) ideal, -1).stream(), family.nearest((long) ideal + 1, 1).stream())
        .reduce((below, above) -> ideal - below <= above - ideal ? below : above)
        .orElse(runs.lastKey());
  }

  /** Returns how many runs were at sizes whose time is within a factor of 2 of this size's. */
  private long runsNear(GrowthFit fit, long size) {
    return runs.entrySet().stream()
        .filter(
            it ->
                Math.abs(
                        Math.log(
                            fit.secondsAt(it.getKey().doubleValue())
                                / fit.secondsAt((double) size)))
                    <= Math.log(2))
        .mapToLong(it -> it.getValue().size())
        .sum();
  }

  private Found found(GrowthFit fit) {
    long size = sizeFor(fit, target);
    double[] interval = GrowthFit.interval(window(), fit.size(), (double) size);
    double seconds = fit.secondsAt((double) size);
    return new Found(
        size,
        seconds,
        Math.min(seconds, interval[0]),
        Math.max(seconds, interval[1]),
        runsNear(fit, size) == 0,
        made);
  }

  private static String shown(double seconds) {
    return String.format(Locale.ROOT, "%.3g", seconds);
  }
}
