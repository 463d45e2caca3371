package org.hardsat.solver.bitset.java;

import java.util.function.BooleanSupplier;

/**
 * One search of a kernel, run in slices of a few milliseconds.
 *
 * <p>A slice writes a report: {@link #HEADER} words, then assignments laid out as {@link
 * org.hardsat.cnf.Assignment#words}, as its {@link Mode} says.
 */
public interface KernelSearch extends AutoCloseable {
  /** The report's word for the branchings so far. */
  int NODES = 0;

  /** The report's word for the set of queries known to have a model. */
  int SATISFIABLE = 1;

  /** The report's word for the number of cubes that this slice found. */
  int CUBES = 2;

  /** The words before the first assignment. */
  int HEADER = 3;

  /** The cubes that a report has room for: a few steps' worth. */
  int MAX_CUBES = 1024;

  /** What a search looks for. The native kernel knows these by their ordinals. */
  enum Mode {
    /** A model of each query; that of query q is reported in place q. */
    DECIDE,
    /** Every model of one query; each cube is reported as its false, then its true variables. */
    ENUMERATE,
    /**
     * The literals of one query's constraint that are true in some model; the report holds the
     * others, first the positive and then the negative ones.
     */
    SWEEP
  }

  /** Starts searches. */
  @FunctionalInterface
  interface Starter {
    /** Starts one. A sweep may end once it has found {@code enough} literals. */
    KernelSearch start(QueryBatch batch, Mode mode, int enough);
  }

  /** Runs a search until it ends, passes a budget or is stopped, and returns whether it ended. */
  static boolean toEnd(KernelSearch started, long budget, long[] report, BooleanSupplier stopped) {
    try (started) {
      do {
        if (started.run(budget, report)) {
          return true;
        }
      } while (report[NODES] <= budget && !stopped.getAsBoolean());
      return false;
    }
  }

  /** Returns whether the report of a sweep lacks a literal of its constraint: a model has it. */
  static boolean isStruckOff(long[] report, int words, int literal) {
    int v = Math.abs(literal);
    return (report[HEADER + (literal < 0 ? words : 0) + v / 64] >>> v & 1) == 0;
  }

  /** Runs one slice, or until there are over {@code maxNodes}, and returns whether it has ended. */
  boolean run(long maxNodes, long[] report);

  @Override
  default void close() {}
}
