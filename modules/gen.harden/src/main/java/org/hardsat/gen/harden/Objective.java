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
 *
 * @param rival the arguments with another solver, if the field is to be divided by its value there
 */
record Objective(String field, Measure measure, Arguments arguments, Optional<Arguments> rival) {
  /** The parameter by which a measure is told whose cost to take. */
  private static final String SOLVER = "solver";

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
    return new Objective(field, measure, Arguments.of(measure, given), Optional.empty());
  }

  /**
   * Returns the ratio of this objective to the same on another solver.
   *
   * @throws UsageException if the measure takes no solver, or has this one already
   */
  Objective against(String solver) {
    if (measure.parameters().stream().noneMatch(parameter -> parameter.name().equals(SOLVER))) {
      throw new UsageException(
          "against compares two solvers, and "
              + field
              + " is the same on all; give a field of effort, such as effort.conflicts");
    }
    Arguments other = Arguments.of(measure, changed(SOLVER, solver));
    if (other.toString().equals(arguments.toString())) {
      throw new UsageException(
          "against names "
              + solver
              + ", which is also the solver to be slowed; name that one by with=solver=SOLVER");
    }
    return new Objective(field, measure, arguments, Optional.of(other));
  }

  /** Returns what is raised, for messages. */
  String name() {
    return rival.isPresent() ? "the ratio of " + field : field;
  }

  /**
   * Returns the ratio of two costs. Both are first raised by the least that can be told from
   * nothing, so that no formula wins by costing the rival nothing and the solver next to nothing.
   */
  double ratio(double own, double ofRival) {
    boolean counts =
        measure.fields().stream()
            .anyMatch(f -> f.name().equals(field) && f.type() == Field.Type.INTEGER);
    double least = counts ? 1 : 0.01;
    return (own + least) / (ofRival + least);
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
    try {
      Objective cheaper =
          new Objective(
              field, measure, Arguments.of(measure, changed(parameter, value)), Optional.empty());
      return Optional.of(
          rival
              .map(other -> other.spec().values().get(SOLVER))
              .map(cheaper::against)
              .orElse(cheaper));
    } catch (UsageException refused) {
      return Optional.empty();
    }
  }

  private Map<String, String> changed(String parameter, String value) {
    Map<String, String> values = new LinkedHashMap<>(arguments.spec().values());
    values.put(parameter, value);
    return values;
  }
}
