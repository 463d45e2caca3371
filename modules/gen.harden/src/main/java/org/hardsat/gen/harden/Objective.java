package org.hardsat.gen.harden;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.UsageException;

/**
 * The field to raise, with its measure and the user's arguments for it.
 *
 * <p>A search takes thousands of samples, so it asks for cheaper forms of the objective: one of
 * {@linkplain #withAtMost fewer runs}, and one whose {@linkplain #cappedAt long runs are cut off}.
 * The measure may come from any plugin, so its parameters are known here only by their names.
 */
record Objective(String field, Measure measure, Arguments arguments) {
  /** The parameter by which any measure of a median or a mean offers a rougher value. */
  private static final String RUNS = "runs";

  // The measure whose runs can be cut off, and its parameters.
  private static final String WALKSAT = "walksat.";
  private static final String MAX_FLIPS = "max-flips";
  private static final String MAX_TRIES = "max-tries";
  private static final String PATIENCE = "patience";

  /**
   * A median needs half of the runs to end. A mean needs even the longest, so it gets this much
   * more.
   */
  private static final double HEADROOM_OF_A_MEAN = 4;

  /**
   * Looks a field up.
   *
   * @param given the measure's parameters, as {@code key=value,key=value}
   * @throws UsageException if there is no such numeric field, or the parameters are wrong
   */
  static Objective of(MeasureCatalog measures, String field, String given) {
    Measure measure = measures.giving(field);
    List<String> numeric =
        measure.fields().stream()
            .filter(f -> f.type() == Field.Type.INTEGER || f.type() == Field.Type.REAL)
            .map(Field::name)
            .toList();
    if (!numeric.contains(field)) {
      throw new UsageException(
          field
              + " is not a number, so it cannot be raised; give a numeric field"
              + (numeric.isEmpty() ? "" : ", such as " + numeric.get(0)));
    }
    return new Objective(field, measure, Arguments.of(measure, given));
  }

  /** Returns all of the measure's parameters, in the form that {@link #of} reads. */
  String parameters() {
    String spec = arguments.toString();
    return spec.substring(Math.min(spec.length(), measure.id().length() + 1));
  }

  /** Returns the objective with at most that many runs, if the field is an average over runs. */
  Objective withAtMost(int runs) {
    return isAverage() && exceeds(RUNS, runs)
        ? with(RUNS, Integer.toString(runs)).orElse(this)
        : this;
  }

  /**
   * Returns an objective that gives the same values up to a cap, and may give none above it, if
   * that saves work. It does for an average of WalkSAT's flips, whose longest runs can be cut off.
   */
  Optional<Objective> cappedAt(double cap) {
    // With more tries the limit is a restart, which would change what is measured.
    boolean cutsRunsOff = field.startsWith(WALKSAT) && isAverage() && value(MAX_TRIES).equals("1");
    long flips = (long) Math.ceil(isMean() ? HEADROOM_OF_A_MEAN * cap : cap);
    if (!cutsRunsOff || !exceeds(MAX_FLIPS, flips)) {
      return Optional.empty();
    }
    // Runs are now expected to give up, so the first that do must not end the sample.
    return with(MAX_FLIPS, Long.toString(flips))
        .map(capped -> capped.with(PATIENCE, value(RUNS)).orElse(capped));
  }

  private boolean isMean() {
    return field.endsWith(".mean");
  }

  private boolean isAverage() {
    return isMean() || field.endsWith(".median");
  }

  /**
   * Returns an argument as a recipe writes it, or the empty text if the measure has no such one.
   */
  private String value(String parameter) {
    return arguments.spec().values().getOrDefault(parameter, "");
  }

  /** Returns whether an argument is a whole number above a limit. */
  private boolean exceeds(String parameter, long limit) {
    String value = value(parameter);
    return value.matches("[0-9]+")
        && new BigInteger(value).compareTo(BigInteger.valueOf(limit)) > 0;
  }

  /** Changes an argument, unless the measure refuses it: the change would only have saved work. */
  private Optional<Objective> with(String parameter, String value) {
    Map<String, String> values = new LinkedHashMap<>(arguments.spec().values());
    values.put(parameter, value);
    try {
      return Optional.of(new Objective(field, measure, Arguments.of(measure, values)));
    } catch (UsageException refused) {
      return Optional.empty();
    }
  }
}
