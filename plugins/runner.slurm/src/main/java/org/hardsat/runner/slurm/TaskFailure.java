package org.hardsat.runner.slurm;

import java.nio.file.Files;
import java.util.Optional;

/**
 * Why a task ended with its work unfinished.
 *
 * @param permanent whether hardsat itself gave up, as it would again
 * @param cause as hardsat or Slurm gave it
 */
record TaskFailure(boolean permanent, String cause) {
  static TaskFailure of(Task task, Optional<QueueEntry> queued) {
    int code = task.exitCode().orElse(0);
    Optional<String> last = task.lastWords();
    if (queued.map(QueueEntry::completed).orElseGet(task::succeeded)) {
      return new TaskFailure(false, "it is complete, but its files do not show");
    }
    boolean stoppedBySlurm = queued.filter(seen -> !seen.failed()).isPresent();
    if (code > 0 && code <= Task.SIGNALS && !stoppedBySlurm) {
      return new TaskFailure(true, last.orElse("hardsat failed with code " + code));
    }
    if (queued.isEmpty()) {
      return new TaskFailure(false, "it has left the queue");
    }
    String cause = "job " + queued.get().id() + " is " + queued.get().state();
    if (!stoppedBySlurm && task.exitCode().isEmpty() && last.isEmpty()) {
      // A site that polls for memory use kills the script too, and Slurm then says only FAILED.
      cause +=
          Files.exists(task.log())
              ? ", killed without a word, as for too much memory"
              : ", " + queued.get().reason() + ", with no log: do the nodes see the folder?";
    } else if (code > Task.SIGNALS && !stoppedBySlurm) {
      cause += ", on signal " + (code - Task.SIGNALS);
    }
    return new TaskFailure(false, cause);
  }
}
