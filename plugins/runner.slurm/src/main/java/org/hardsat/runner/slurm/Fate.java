package org.hardsat.runner.slurm;

import java.util.Optional;

/**
 * Why a task ended with its work unfinished.
 *
 * @param ownFault whether hardsat itself gave up, as it would again
 * @param words the cause, as hardsat or Slurm gave it
 */
record Fate(boolean ownFault, String words) {
  /** A shell reports a signal as a code above this. */
  private static final int SIGNALS = 128;

  static Fate of(Task task, Optional<Queued> queued) {
    int code = task.exitCode().orElse(0);
    Optional<String> last = task.lastWords();
    boolean stoppedBySlurm = queued.filter(seen -> !seen.state().equals("FAILED")).isPresent();
    if (code > 0 && code <= SIGNALS && !stoppedBySlurm) {
      return new Fate(true, last.orElse("hardsat failed with code " + code));
    }
    if (queued.isEmpty()) {
      return new Fate(false, "it has left the queue");
    }
    String words = "job " + queued.get().id() + " is " + queued.get().state();
    if (!stoppedBySlurm && task.exitCode().isEmpty() && last.isEmpty()) {
      words += ", " + queued.get().reason() + ", with no log: do the nodes see the folder?";
    } else if (code > SIGNALS && !stoppedBySlurm) {
      words += ", on signal " + (code - SIGNALS);
    }
    return new Fate(false, words);
  }
}
