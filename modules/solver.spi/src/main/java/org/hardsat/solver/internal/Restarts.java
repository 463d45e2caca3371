package org.hardsat.solver.internal;

/** Restarts after 1, 1, 2, 1, 1, 2, 4, ... units of conflicts (Luby et al., 1993). */
final class Restarts {
  private static final int UNIT = 128;

  private long run = 1;
  private long units = 1;
  private long conflictsLeft = UNIT;

  /** Counts a conflict, and returns whether to restart. */
  boolean isDueAfterConflict() {
    if (--conflictsLeft > 0) {
      return false;
    }
    if (Long.lowestOneBit(run) == units) {
      run++;
      units = 1;
    } else {
      units *= 2;
    }
    conflictsLeft = units * UNIT;
    return true;
  }
}
