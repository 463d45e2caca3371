package org.hardsat.gen.harden;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.UsageException;

/**
 * The field to raise, with its measure and the user's arguments for it.
 *
 * <p>A median or mean over runs can be had roughly from a few of them. A measure offers that by
 * having a parameter {@code runs}.
 */
record Objective(String field, Measure measure, Arguments arguments) {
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
  Objective over(int runs) {
    return isAverage() ? lowering("runs", runs) : this;
  }

  /**
   * Returns the objective that gives the same values up to a cap, and may give none above it. That
   * spares the longest runs of a field that counts flips. Any other objective returns itself.
   */
  Objective cappedAt(double cap) {
    // With more tries the limit is a restart, which would change what is measured.
    if (!field.startsWith("walksat.") || !isAverage() || !"1".equals(text("max-tries"))) {
      return this;
    }
    // A median needs half of the runs to end, and a mean needs even the longest.
    double flips = field.endsWith(".mean") ? 4 * cap : cap;
    Objective capped = lowering("max-flips", (long) Math.ceil(flips));
    // Runs are now expected to give up, so the first that do must not end the sample.
    return capped.equals(this) ? this : capped.setting("patience", text("runs"));
  }

  private boolean isAverage() {
    return field.endsWith(".median") || field.endsWith(".mean");
  }

  private String text(String name) {
    return arguments.spec().values().getOrDefault(name, "");
  }

  private Objective lowering(String name, long limit) {
    return text(name).matches("[0-9]{1,99}")
            && new BigInteger(text(name)).compareTo(BigInteger.valueOf(limit)) > 0
        ? setting(name, Long.toString(limit))
        : this;
  }

  private Objective setting(String name, String value) {
    Map<String, String> values = new LinkedHashMap<>(arguments.spec().values());
    values.put(name, value);
    try {
      return new Objective(field, measure, Arguments.of(measure, values));
    } catch (UsageException outOfRange) {
      // The change would only have saved work.
      return this;
    }
  }
}
