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

  /** The counts of effort that measures report, and how many of each make a unit. */
  private static final Map<String, Integer> PER_UNIT =
      Map.of("walksat.flips", 10_000, "effort.conflicts", 10, "lookahead.branches", 2);

  private final long budget;
  private long spent;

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
