package org.hardsat.workbench.compare;

import org.hardsat.extension.Fields;
import org.hardsat.solver.program.RunLimits;

/**
 * What all runs of a comparison share.
 *
 * @param timeout seconds of processor time for each run
 * @param wall seconds on the clock for each run
 * @param memory MiB for each run
 * @param shuffles how many shuffled copies of each formula are run beside it
 * @param seed of those copies
 */
public record RunSetup(double timeout, double wall, long memory, int shuffles, long seed) {
  static RunSetup from(Fields row) {
    return new RunSetup(
        row.getDouble("timeout").orElseThrow(),
        row.getDouble("wall").orElseThrow(),
        row.getLong("memory").orElseThrow(),
        Math.toIntExact(row.getLong("shuffles").orElseThrow()),
        row.getLong("seed").orElseThrow());
  }

  Fields row() {
    return Fields.of("timeout", timeout)
        .with("wall", wall)
        .with("memory", memory)
        .with("shuffles", shuffles)
        .with("seed", seed);
  }

  RunLimits limits() {
    return RunLimits.ofCpu(timeout).withWall(wall).withMemory(memory << 20);
  }
}
