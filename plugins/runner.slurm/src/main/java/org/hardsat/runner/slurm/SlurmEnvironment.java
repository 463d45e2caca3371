package org.hardsat.runner.slurm;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The user's environment, from which Slurm's programs take options and which the tasks inherit.
 * Whatever asks for resources or a place is left to the user.
 */
record SlurmEnvironment(Map<String, String> variables) {
  private static final Pattern WITHHELD =
      Pattern.compile(
          String.join(
              "|",
              // Filters would hide some of our tasks, which would then pass for lost.
              "S(QUEUE|CANCEL)_.*",
              // sbatch would not return until the array has ended.
              "SBATCH_WAIT",
              // The script has its own log and handles no signal, so these could only end a task.
              "SBATCH_(ERROR|INPUT|SIGNAL)",
              // The programs disagree on these, so each call names its clusters itself.
              "S(BATCH|LURM)_CLUSTERS",
              // Slurm sets one of these in a task, and would leave those of a job that we run in.
              "SLURM_MEM_PER_(NODE|CPU|GPU)"));

  /** Returns where sbatch would send a job: names with commas, "all", or "" for this cluster. */
  String clusters() {
    // The manual gives no order; sbatch's opt.c reads SLURM_CLUSTERS last.
    String clusters = variables.getOrDefault("SLURM_CLUSTERS", "");
    return clusters.isEmpty() ? variables.getOrDefault("SBATCH_CLUSTERS", "") : clusters;
  }

  /** Returns the variables that Slurm's programs are given. */
  Map<String, String> forCommands() {
    Map<String, String> kept = new HashMap<>(variables);
    kept.keySet().removeIf(WITHHELD.asMatchPredicate());
    return kept;
  }
}
