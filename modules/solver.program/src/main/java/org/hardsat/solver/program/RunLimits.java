package org.hardsat.solver.program;

import org.hardsat.extension.internal.Decimals;

/**
 * What all processes of a run may use together.
 *
 * @param cpu seconds of processor time
 * @param wall seconds on the clock
 * @param memory resident bytes
 * @param output bytes of output, beside those that a model needs
 * @param processes how many may live at once
 */
public record RunLimits(double cpu, double wall, long memory, long output, int processes) {
  /** For a run that only a deadline ends. */
  public static final RunLimits NONE =
      new RunLimits(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Long.MAX_VALUE,
          Long.MAX_VALUE,
          Integer.MAX_VALUE);

  /**
   * Returns the usual limits around one on processor time. That on the clock ends a solver that
   * waits, and leaves room for a busy machine.
   */
  public static RunLimits ofCpu(double seconds) {
    return new RunLimits(seconds, 2 * seconds + 1, Long.MAX_VALUE, 64L << 20, 256);
  }

  /** Returns these with another limit on the clock. */
  public RunLimits withWall(double seconds) {
    return new RunLimits(cpu, seconds, memory, output, processes);
  }

  /** Returns these with another limit on memory. */
  public RunLimits withMemory(long bytes) {
    return new RunLimits(cpu, wall, bytes, output, processes);
  }

  void check(RunCost used) throws RunFailure {
    if (used.memory().orElse(0) > memory) {
      throw new RunFailure(RunStatus.MEMOUT, "used over " + (memory >> 20) + " MiB of memory");
    } else if (used.cpu() > cpu) {
      throw new RunFailure(
          RunStatus.TIMEOUT, "used over " + Decimals.format(cpu) + " s of processor time");
    } else if (used.wall() > wall) {
      throw new RunFailure(
          RunStatus.TIMEOUT, "took over " + Decimals.format(wall) + " s on the clock");
    }
  }
}
