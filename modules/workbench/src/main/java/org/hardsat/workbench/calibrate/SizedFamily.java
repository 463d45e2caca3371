package org.hardsat.workbench.calibrate;

import java.util.OptionalLong;

/** Formulas of growing size, and a solver's time on them. */
interface SizedFamily {
  /**
   * One run.
   *
   * @param seconds its processor time, or the limit if it ran out of that
   * @param literals of its formula
   */
  record Timing(double seconds, long literals) {}

  /** Returns the first size from this one on that has formulas, in steps of 1 or -1. */
  OptionalLong nearest(long size, int step);

  /** Returns a size as the user would give it, such as {@code vars=100}. */
  String name(long size);

  /** Times one formula. Any thread may call it. */
  Timing time(long size, long index, double limit);
}
