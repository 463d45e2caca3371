package org.hardsat.gen.harden;

import java.util.Map;
import org.hardsat.extension.Fields;

/**
 * The account of a search. It is charged for what is asked, never for what a solver does to answer,
 * so it is the same on all of them. The prices make the items cost roughly alike at 100 variables.
 */
final class WorkBudget {
  private static final int BACKBONE = 10;
  private static final int MEASUREMENT = 20;
  private static final int DECISION = 100;
  private static final int STEPS_PER_UNIT = 100_000;

  /** The counts of effort that measures report, and how many of each make a unit. */
  private static final Map<String, Integer> PER_UNIT =
      Map.of("walksat.flips", 10_000, "effort.conflicts", 10, "lookahead.branches", 2);

  private final long budget;
  private long spent;

  /** The steps that do not yet make a unit. */
  private long steps;

  WorkBudget(long budget) {
    this.budget = budget;
  }

  /** Charges for clauses that are added, dropped, or tested for redundancy. */
  void clauses(int count) {
    spend(count);
  }

  void backbone() {
    spend(BACKBONE);
  }

  /** Charges for a search that decides a whole formula, and finds its first model. */
  void decision() {
    spend(DECISION);
  }

  /** Charges for visits to literals, as a pacer counts them. */
  void steps(long count) {
    steps += count;
    spend(steps / STEPS_PER_UNIT);
    steps %= STEPS_PER_UNIT;
  }

  void measurement(Fields result) {
    spend(MEASUREMENT);
    PER_UNIT.forEach(
        (field, perUnit) ->
            result.get(field).ifPresent(n -> spend((long) (((Number) n).doubleValue() / perUnit))));
  }

  long spent() {
    return spent;
  }

  boolean exhausted() {
    return spent >= budget;
  }

  private void spend(long units) {
    spent += Math.min(units, Long.MAX_VALUE - spent);
  }
}
