package org.hardsat.solver.program;

import java.util.Optional;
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

  /** Rounds the times to microseconds, and to no less than 0. */
  public RunCost {
    cpu = Math.max(0, Math.round(cpu * 1e6)) / 1e6;
    wall = Math.max(0, Math.round(wall * 1e6)) / 1e6;
  }

  /** Returns the peak of memory in MiB, to a tenth. */
  public Optional<Double> mebibytes() {
    return memory.stream().mapToObj(bytes -> Math.round(bytes * 10.0 / (1 << 20)) / 10.0).findAny();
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
    return new RunCost(cpu - earlier.cpu, wall - earlier.wall, memory);
  }
}
