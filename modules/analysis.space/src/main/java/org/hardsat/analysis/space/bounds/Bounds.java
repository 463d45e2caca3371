package org.hardsat.analysis.space.bounds;

import java.util.List;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;

/** What is proven about a number so far. Searches tighten it as they go, and may stop anywhere. */
public final class Bounds {
  static final int UNKNOWN = Integer.MAX_VALUE;

  private int lower;
  private int upper = UNKNOWN;

  /** Returns the three fields of a measure with bounds. */
  public static List<Field> fields(String id, String quantity) {
    return List.of(
        new Field(id + ".lower", Field.Type.INTEGER, "a proven lower bound on " + quantity),
        new Field(id + ".upper", Field.Type.INTEGER, "a proven upper bound on " + quantity),
        new Field(id + ".value", Field.Type.INTEGER, quantity + ", if the bounds meet"));
  }

  /** Returns the parameter that every measure with bounds has. */
  public static Parameter<Long> budget(long steps) {
    return Parameter.count(
            "budget", 0, Long.MAX_VALUE, "steps of work after which it settles for bounds")
        .withDefault(steps);
  }

  /**
   * Runs a search until it ends or the time is up, which the engine learns from the deadline. An
   * interrupt asks for no result at all.
   */
  public static void untilDeadline(Runnable search) {
    try {
      search.run();
    } catch (DeadlineException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }

  public int lower() {
    return lower;
  }

  public int upper() {
    return upper;
  }

  public boolean met() {
    return lower >= upper;
  }

  public void atLeast(int value) {
    lower = Math.max(lower, value);
  }

  public void atMost(int value) {
    upper = Math.min(upper, value);
  }

  public Fields toFields(String id) {
    return Fields.of(id + ".lower", lower)
        .with(id + ".upper", upper == UNKNOWN ? null : upper)
        .with(id + ".value", lower == upper ? lower : null);
  }
}
