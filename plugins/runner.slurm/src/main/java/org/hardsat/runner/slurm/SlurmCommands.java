package org.hardsat.runner.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.HardsatException;

/**
 * Slurm's programs. A failure is reported in their own words.
 *
 * @param bin their folder, unless they are on the PATH
 * @param options what every call of sbatch is given
 * @param environment the variables that they run with
 * @param scratch a folder for their output
 */
record SlurmCommands(
    Optional<String> bin, List<String> options, SlurmEnvironment environment, Path scratch) {
  private static final int DEFAULT_MAX_ARRAY_SIZE = 1001;

  /** A script has a line for each task, and Slurm takes 4 MB of it by default. */
  private static final int MOST_TASKS_IN_A_SCRIPT = 1000;

  private static final int MINUTES_TO_ANSWER = 5;
  private static final int IDS_IN_A_COMMAND = 1000;
  private static final String CLUSTER_HEADER = "CLUSTER: ";
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  /** Returns where arrays are submitted, as {@link SlurmEnvironment#clusters} does. */
  String clusters() {
    return environment.clusters();
  }

  /** Checks that sbatch is there, and returns how many tasks an array may have. */
  int maxArraySize() {
    run("sbatch", "", List.of("--version"));
    int most = MOST_TASKS_IN_A_SCRIPT;
    // scontrol takes one cluster at a time.
    for (String cluster : clusters().split(",", -1)) {
      for (Matcher limit = ARRAY_LIMIT.matcher(configuration(cluster)); limit.find(); ) {
        most = Math.min(most, Integer.parseInt(limit.group(1)));
      }
    }
    return Math.max(1, most);
  }

  private String configuration(String cluster) {
    try {
      return run("scontrol", cluster, List.of("show", "config"));
    } catch (DeadlineException e) {
      throw e;
    } catch (HardsatException notForUsers) {
      // If the guess is too high, sbatch will say so.
      return "MaxArraySize=" + DEFAULT_MAX_ARRAY_SIZE;
    }
  }

  void submit(Path array, int tasks) {
    List<String> arguments = new ArrayList<>(options);
    arguments.add("--job-name=" + array.getFileName());
    arguments.add("--array=0-" + (tasks - 1));
    arguments.addAll(List.of("--nodes=1", "--ntasks=1", "--output=/dev/null"));
    arguments.add(SubmittedArrays.script(array).toString());
    run("sbatch", clusters(), arguments);
  }

  /**
   * Returns the user's tasks, each once.
   *
   * @param places values of {@link #clusters}, which may overlap
   */
  Collection<QueueEntry> queue(Collection<String> places) {
    // Only with its headers does squeue say which cluster it is listing.
    List<String> arguments =
        List.of("--me", "--all", "--array", "--states=all", "--format=%j|%F|%K|%T|%r");
    Map<String, QueueEntry> queue = new LinkedHashMap<>();
    for (String clusters : places) {
      String cluster = "";
      for (String line : run("squeue", clusters, arguments).lines().toList()) {
        String[] cells = line.strip().split("\\|", 5);
        if (cells.length == 5) {
          QueueEntry task =
              new QueueEntry(cluster, cells[0], cells[1], cells[2], cells[3], cells[4]);
          queue.merge(task.key(), task, (one, other) -> one.alive() ? one : other);
        } else if (line.startsWith(CLUSTER_HEADER)) {
          cluster = line.substring(CLUSTER_HEADER.length()).strip();
        }
      }
    }
    return queue.values();
  }

  /** Each cluster numbers its own jobs, so a number is sent to no other. */
  void cancel(Collection<QueueEntry> tasks) {
    tasks.stream().collect(Collectors.groupingBy(QueueEntry::cluster)).forEach(this::cancel);
  }

  private void cancel(String cluster, List<QueueEntry> tasks) {
    List<String> ids = tasks.stream().map(QueueEntry::id).toList();
    for (int at = 0; at < ids.size(); at += IDS_IN_A_COMMAND) {
      List<String> arguments = new ArrayList<>(List.of("--quiet"));
      arguments.addAll(ids.subList(at, Math.min(ids.size(), at + IDS_IN_A_COMMAND)));
      run("scancel", cluster, arguments);
    }
  }

  private String run(String program, String clusters, List<String> arguments) {
    List<String> command = new ArrayList<>(arguments);
    if (!clusters.isEmpty()) {
      command.add(0, "--clusters=" + clusters);
    }
    command.add(0, bin.map(folder -> folder + "/").orElse("") + program);
    Path out = scratch.resolve("out.txt");
    Path err = scratch.resolve("err.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    // Changing only what differs keeps the bytes of values that are not in the JVM's encoding.
    Map<String, String> variables = environment.forCommands();
    builder.environment().keySet().retainAll(variables.keySet());
    variables.forEach(
        (name, value) -> {
          if (!value.equals(builder.environment().get(name))) {
            builder.environment().put(name, value);
          }
        });
    try {
      int code = await(builder.start(), program);
      if (code != 0) {
        String words = String.join("; ", read(err).strip().lines().toList());
        throw new HardsatException(words.isEmpty() ? program + " failed with code " + code : words);
      }
      return read(out);
    } catch (IOException e) {
      Deadline.none().check();
      String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new HardsatException(
          "cannot run "
              + command.get(0)
              + ": "
              + String.valueOf(reason).replaceFirst("^.*error[=:] ?\\d+,? *", "").strip()
              + "; run on a login node of the cluster, or give slurm:bin=FOLDER",
          e);
    }
  }

  private static int await(Process process, String program) throws IOException {
    try {
      process.getOutputStream().close();
      if (!process.waitFor(MINUTES_TO_ANSWER, TimeUnit.MINUTES)) {
        throw new HardsatException(
            program + " gave no answer in " + MINUTES_TO_ANSWER + " minutes");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeadlineException();
    } finally {
      process.destroyForcibly();
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
