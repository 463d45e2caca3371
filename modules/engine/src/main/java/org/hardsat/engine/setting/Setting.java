package org.hardsat.engine.setting;

import java.time.Duration;
import java.util.Optional;
import org.hardsat.extension.Spec;

/**
 * What a user can set on an engine. Each has a type of its own, so that a service's constructor
 * asks for just those that it needs. None changes the bytes of a formula.
 */
public sealed interface Setting {
  /** The solver, written as {@code id:key=value}. */
  record SolverSpec(String text) implements Setting {}

  /** Where the instances of a dataset are made. */
  record RunnerSpec(Spec spec) implements Setting {}

  /** How many formulas are worked on at once. */
  record Jobs(int count) implements Setting {}

  /** The time for each formula. */
  record Timeout(Optional<Duration> limit) implements Setting {}

  /** How many candidates an instance may draw. */
  record MaxTries(long count) implements Setting {
    /** A chance of 1 in 20,000 reaches this limit once in 10^10 times. */
    public static final long DEFAULT = 500_000;
  }

  /** Whether a file with fewer clauses than its header declares is read. */
  record Lenient(boolean allowed) implements Setting {}
}
