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
 * @param launch starts hardsat
 * @param javaOptions the user's HARDSAT_JAVA_OPTS, which sbatch may be told not to export
 * @param cpus the threads of each task
 */
record BatchScript(Job job, LaunchCommand launch, String javaOptions, int cpus) {
  /**
   * Sets {@code $heap} to options for the JVM, which sees the whole node unless a cgroup tells it
   * otherwise. Only the task knows its megabytes, as the site may set or change them.
   *
   * <p>128 MB are for the JVM itself, and a quarter of the rest for native solvers. The heap starts
   * small, as the collector fills whatever it starts with. Where the user sizes the heap, the JVM
   * is only told what memory there is.
   */
  private static final String HEAP =
      """
      mb=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
      [ "$mb" -gt 0 ] || mb=$((${SLURM_MEM_PER_GPU:-0} * ${SLURM_GPUS_ON_NODE:-1}))
      heap=
      if [ "$mb" -gt 0 ]; then
        case "$HARDSAT_JAVA_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS" in
          *-Xm[sx]* | *HeapSize=* | *-XX:*RAM*) heap=-XX:MaxRAM=${mb}m ;;
          *)
            most=$(((mb - 128) * 3 / 4))
            heap="-Xms$((8 + mb / 64))m -Xmx$((most > 32 ? most : 32))m"
            ;;
        esac
      fi
      """;

  /**
   * The script opens its own log, because Slurm reads {@code %} and {@code \} in a path as a
   * pattern. If the array's folder is gone, so is the dataset that wanted it, and that ends the
   * task. The command names every plugin, so the variable would load them twice.
   */
  String text(Path array, List<IndexRange> ranges) {
    StringBuilder text = new StringBuilder("#!/bin/sh\n");
    text.append("task=").append(quote(array.toString())).append("/$SLURM_ARRAY_TASK_ID\n");
    text.append("exec >\"$task.log\" 2>&1\n");
    text.append("unset HARDSAT_PLUGIN_PATH\n");
    text.append("export LC_ALL=C.UTF-8\n");
    if (!javaOptions.isEmpty()) {
      text.append("HARDSAT_JAVA_OPTS=").append(quote(javaOptions)).append('\n');
    }
    text.append(HEAP);
    text.append("export HARDSAT_JAVA_OPTS=\"-XX:ActiveProcessorCount=").append(cpus);
    text.append(" $heap $HARDSAT_JAVA_OPTS\"\n");
    text.append("case $SLURM_ARRAY_TASK_ID in\n");
    for (int slot = 0; slot < ranges.size(); slot++) {
      IndexRange range = ranges.get(slot);
      String words = quote(job.command(range.from(), range.count()));
      text.append("  ").append(slot).append(") set -- ").append(words).append(" ;;\n");
    }
    text.append("esac\n");
    text.append("set -f\n").append(quote(launch.program()));
    if (!launch.main().isEmpty()) {
      text.append(" $HARDSAT_JAVA_OPTS ").append(quote(launch.main()));
    }
    text.append(" \"$@\" --jobs ").append(cpus).append('\n');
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
