package org.hardsat.solver;

import java.util.Optional;

/** The capability of a session to say how much its solver has searched. */
@FunctionalInterface
public interface Statistics {
  /** Returns the totals of all queries so far, unless the solver has counted nothing. */
  Optional<Counts> counts();

  /**
   * Work as a solver counts it. The same calls give the same counts on one version of a solver.
   *
   * @param conflicts the times that a clause became false
   * @param decisions the variables that were given a value by choice
   */
  record Counts(long conflicts, long decisions) {}
}
