package org.hardsat.solver.program;

import java.util.OptionalLong;
import java.util.stream.LongStream;

/**
 * What all processes of a run have used.
 *
 * @param cpu seconds of processor time, user and system
 * @param wall seconds on the clock
 * @param memory the peak of resident bytes, if the system tells it
 */
public record RunCost(double cpu, double wall, OptionalLong memory) {
  static final RunCost NONE = new RunCost(0, 0, OptionalLong.empty());

  /** Returns the peak of memory in MiB, or NaN if it is unknown. */
  public double mebibytes() {
    return memory.isPresent()
        ? Math.round(memory.getAsLong() * 10.0 / (1 << 20)) / 10.0
        : Double.NaN;
  }

  /** Returns this, raised to the processor time and memory of an earlier sample. */
  RunCost atLeast(RunCost earlier) {
    return new RunCost(
        Math.max(cpu, earlier.cpu),
        wall,
        LongStream.concat(memory.stream(), earlier.memory.stream()).max());
  }

  /** Returns this without the times of an earlier sample. */
  RunCost since(RunCost earlier) {
    return new RunCost(Math.max(0, cpu - earlier.cpu), Math.max(0, wall - earlier.wall), memory);
  }
}
