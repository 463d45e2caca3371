package org.hardsat.workbench.calibrate;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Recipe;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.store.Failures;

/**
 * A recipe with one parameter left open, timed by the measure {@code effort}.
 *
 * @param engine makes and measures the formulas
 * @param family without that parameter
 * @param vary the parameter. A real one goes in steps of a hundredth
 * @param recipe adds the steps and the seed to a family
 * @param solver its spec
 */
record RecipeFamily(
    Hardsat engine, Spec family, Parameter<?> vary, Function<String, Recipe> recipe, String solver)
    implements SizedFamily {
  /** How far the next size that a family accepts may be. Some take only even sizes, or squares. */
  private static final int LONGEST_GAP = 256;

  /** Returns the parameter's value at a size. */
  Number value(long size) {
    return vary.type() == Double.class
        ? (Number) BigDecimal.valueOf(size, 2).doubleValue()
        : (Number) size;
  }

  /** Returns the family's spec at a size. */
  String at(long size) {
    Map<String, String> values = new LinkedHashMap<>(Map.of(vary.name(), value(size).toString()));
    values.putAll(family.values());
    return new Spec(family.id(), values).toString();
  }

  /**
   * Returns the least size that has formulas. Tiny ones may never meet the recipe's conditions.
   *
   * @throws HardsatException with the family's reason, if there is none
   */
  long least(Hardsat impatient) {
    HardsatException refusal = null;
    for (long size = 1; size < 1 << 16; size += 1 + size / 16) {
      try {
        impatient.instance(recipe.apply(at(size)), 0);
        return size;
      } catch (HardsatException e) {
        Failures.stopIfInterrupted();
        // Larger sizes may be refused for their size alone.
        refusal = refusal == null || size < 200 ? e : refusal;
        if (size > LONGEST_GAP && !(e instanceof UsageException)) {
          break;
        }
      }
    }
    throw Objects.requireNonNull(refusal);
  }

  @Override
  public OptionalLong nearest(long size, int step) {
    for (long at = size; at > 0 && Math.abs(at - size) < LONGEST_GAP; at += step) {
      try {
        engine.describe(recipe.apply(at(at)));
        return OptionalLong.of(at);
      } catch (UsageException refused) {
        // The next may do.
      }
    }
    return OptionalLong.empty();
  }

  @Override
  public String name(long size) {
    return vary.name() + "=" + value(size);
  }

  @Override
  public Timing time(long size, long index, double limit) {
    try {
      Formula formula = engine.instance(recipe.apply(at(size)), index).formula();
      Map<String, String> effort = Map.of("solver", solver, "limit", "" + limit, "check", "false");
      Fields row = engine.analysis(new Spec("effort", effort).toString()).of(formula);
      boolean solved = row.getBoolean("effort.solved").orElseThrow();
      return new Timing(
          solved ? row.getDouble("effort.cpu").orElseThrow() : limit, formula.length());
    } catch (HardsatException e) {
      Failures.stopIfInterrupted();
      throw new HardsatException(Failures.of(name(size), e), e);
    }
  }
}
