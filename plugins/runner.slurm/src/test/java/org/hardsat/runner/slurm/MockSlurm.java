package org.hardsat.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Spec;

/**
 * Slurm's programs and hardsat as shell scripts in a folder. This sbatch runs an array's script at
 * once, unless the file {@code hold} exists: then the tasks stay pending. The file {@code node}
 * sets their variables.
 */
record MockSlurm(Path bin) {
  static MockSlurm in(Path bin) throws IOException {
    MockSlurm mock = new MockSlurm(Files.createDirectories(bin));
    Files.createFile(bin.resolve("queue"));
    Files.createFile(bin.resolve("node"));
    mock.program(
        "sbatch",
        """
        [ "$1" != --version ] || exit 0
        for word; do
          case $word in --array=*) last=${word#*0-} ;; --job-name=*) name=${word#*=} ;; esac
          script=$word
        done
        printf '%s\\n' "$@" >>"$here/sbatch.calls"
        for slot in $(seq 0 "$last"); do
          if [ -e "$here/hold" ]; then state=PENDING
          elif (. "$here/node"; SLURM_ARRAY_TASK_ID=$slot sh "$script"); then state=COMPLETED
          else state=FAILED; fi
          echo "$name|7|$slot|$state|$(cat "$here/hold" 2>/dev/null)" >>"$here/queue"
        done
        """);
    mock.program("squeue", "echo 'other|1|N/A|RUNNING|None'; cat \"$here/queue\"");
    mock.program("scontrol", "echo 'MaxArraySize            = 3'");
    mock.program(
        "scancel",
        """
        printf '%s\\n' "$@" >>"$here/scancel.calls"
        sed 's/|PENDING|/|CANCELLED|/' "$here/queue" >"$here/new" && mv "$here/new" "$here/queue"
        """);
    mock.atEachIndex(":");
    return mock;
  }

  /** Returns a runner that sees these variables and the PATH, and outwaits any test for files. */
  static SlurmRunner runner(Map<String, String> variables) {
    return runner(variables, Duration.ofDays(1));
  }

  static SlurmRunner runner(Map<String, String> variables, Duration fileDelay) {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("PATH", System.getenv().getOrDefault("PATH", ""));
    return new SlurmRunner(environment, fileDelay);
  }

  void run(SlurmRunner runner, MockJob job, String parameters) {
    Map<String, String> values = new LinkedHashMap<>(Spec.parse("slurm:" + parameters).values());
    values.put("bin", bin.toString());
    values.put("launcher", bin.resolve("hardsat").toString());
    values.put("poll", "0.01");
    runner.run(job, Arguments.of(runner, values));
  }

  /** Submits tasks that stay pending, and presses Ctrl-C at the third look. */
  void detach(SlurmRunner runner, MockJob job, String parameters) throws IOException {
    hold("Priority");
    job.beforeMerge =
        number -> {
          if (number == 2) {
            Thread.currentThread().interrupt();
          }
        };
    assertThatThrownBy(() -> run(runner, job, parameters)).isInstanceOf(DeadlineException.class);
    assertThat(Thread.interrupted()).isTrue();
    release();
  }

  void endPendingTasks(String state) throws IOException {
    Path queue = bin.resolve("queue");
    Files.writeString(queue, Files.readString(queue).replace("PENDING", state));
  }

  void program(String name, String body) throws IOException {
    Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\nhere=${0%/*}\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  /** Makes hardsat run some shell code before it makes the instance {@code $i}. */
  void atEachIndex(String code) throws IOException {
    program(
        "hardsat",
        """
        printf '%s' "$3" >"$here/word"
        for i in $(seq "$1" $(($1 + $2 - 1))); do
          CODE
          echo "$i" >>"$here/made"
        done
        """
            .replace("CODE", code));
  }

  void hold(String reason) throws IOException {
    Files.writeString(bin.resolve("hold"), reason);
  }

  void release() throws IOException {
    Files.delete(bin.resolve("hold"));
  }

  /** Makes instances as a task would that was submitted earlier. */
  void make(List<String> indices) throws IOException {
    Files.write(bin.resolve("made"), indices, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  List<String> lines(String name) throws IOException {
    return Files.exists(bin.resolve(name)) ? Files.readAllLines(bin.resolve(name)) : List.of();
  }

  List<String> arrays() throws IOException {
    return lines("sbatch.calls").stream().filter(word -> word.startsWith("--array")).toList();
  }
}
