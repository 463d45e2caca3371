package org.hardsat.solver.bitset.java;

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

  /** Runs one slice, or until there are over {@code maxNodes}, and returns whether it has ended. */
  boolean run(long maxNodes, long[] report);

  @Override
  default void close() {}
}
