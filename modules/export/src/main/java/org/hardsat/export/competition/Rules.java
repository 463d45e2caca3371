package org.hardsat.export.competition;

import java.time.Duration;

/**
 * The numbers in a call for benchmarks.
 *
 * @param instances how many distinct instances it asks for
 * @param hard how many of them must be neither too easy nor too hard
 * @param minisatTime an instance is too easy if MiniSat solves it in this time
 * @param ownTime it is too hard if the submitter's own solver does not solve it in this time
 */
public record Rules(int instances, int hard, Duration minisatTime, Duration ownTime) {
  /** Those of the SAT Competition 2026. */
  public static final Rules SAT_COMPETITION =
      new Rules(20, 10, Duration.ofMinutes(1), Duration.ofHours(1));
}
