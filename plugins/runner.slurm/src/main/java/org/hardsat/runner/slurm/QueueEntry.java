package org.hardsat.runner.slurm;

import java.util.Set;

/**
 * What {@code squeue} says of a task. Slurm forgets a task some minutes after its end.
 *
 * @param cluster where it is, or "" for this cluster
 * @param name its job's name
 * @param job its array's number
 * @param slot its index in the array
 * @param state such as {@code RUNNING} or {@code TIMEOUT}
 * @param reason why it waits
 */
record QueueEntry(
    String cluster, String name, String job, String slot, String state, String reason) {
  /** Any other state counts as alive, so that a new one never makes a task run twice. */
  private static final Set<String> ENDS =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "TIMEOUT");

  private static final Set<String> ORDINARY_WAITS =
      Set.of("None", "Priority", "Resources", "BeginTime", "Cleaning", "Prolog");

  static String key(String name, String slot) {
    return name + "_" + slot;
  }

  String key() {
    return key(name, slot);
  }

  /** Returns the name by which Slurm's programs know it. */
  String id() {
    return slot.matches("\\d+") ? job + "_" + slot : job;
  }

  boolean alive() {
    return !ENDS.contains(state);
  }

  /** Returns whether its script ended by itself, with code 0. */
  boolean completed() {
    return state.equals("COMPLETED");
  }

  /** Returns whether its script failed or could not start, without Slurm having stopped it. */
  boolean failed() {
    return state.equals("FAILED");
  }

  boolean pending() {
    return state.equals("PENDING");
  }

  /** Returns whether it waits for something other than its turn, and so perhaps for ever. */
  boolean held() {
    return pending() && !ORDINARY_WAITS.contains(reason);
  }
}
