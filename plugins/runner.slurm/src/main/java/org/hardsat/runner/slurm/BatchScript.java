package org.hardsat.runner.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.hardsat.engine.Job;

/**
 * Writes the batch script of an array. It has no {@code #SBATCH} line, and every word of the user's
 * is quoted.
 *
 * @param job gives the command of each range
 * @param launcher the words that start hardsat
 * @param cpus the threads of each task
 */
record BatchScript(Job job, List<String> launcher, int cpus) {
  /**
   * The script opens its own log, because Slurm reads {@code %} and {@code \} in a path as a
   * pattern. If the array's folder is gone, so is the dataset that wanted it, and that ends the
   * task. The command names every plugin, so the variable would load them twice.
   */
  String text(Path array, List<Range> ranges) {
    StringBuilder text = new StringBuilder("#!/bin/sh\n");
    text.append("task=").append(quote(array.toString())).append("/$SLURM_ARRAY_TASK_ID\n");
    text.append("exec >\"$task.log\" 2>&1\n");
    text.append("unset HARDSAT_PLUGIN_PATH\n");
    text.append("export LC_ALL=C.UTF-8\n");
    text.append("case $SLURM_ARRAY_TASK_ID in\n");
    for (int slot = 0; slot < ranges.size(); slot++) {
      Range range = ranges.get(slot);
      String words = quote(job.command(range.from(), range.count()));
      text.append("  ").append(slot).append(") set -- ").append(words).append(" ;;\n");
    }
    text.append("esac\n");
    text.append(quote(launcher)).append(" \"$@\" --jobs ").append(cpus).append('\n');
    return text.append("code=$?\necho $code >\"$task.exit\"\nexit $code\n").toString();
  }

  private static String quote(List<String> words) {
    return words.stream().map(BatchScript::quote).collect(Collectors.joining(" "));
  }

  /** A carriage return is parted from what follows, as sbatch refuses Windows line ends. */
  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''").replace("\r", "\r''") + "'";
  }
}
