package org.hardsat.runner.slurm;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * Shares the limit on queued tasks among datasets that are followed at once, as a study's are. A
 * dataset is known by the prefix of its jobs' names.
 *
 * <p>Each dataset looks at the queue on its own thread. The tasks that are alive now are at most
 * those that a look saw, and those that have been submitted since it began.
 */
final class QueueQuota {
  /**
   * One look at the queue.
   *
   * @param submittedBefore how many tasks had been submitted when it began
   * @param tasks all of the user's
   */
  record Snapshot(long submittedBefore, Collection<QueueEntry> tasks) {}

  /** The datasets that are being followed. */
  private final Set<String> members = new HashSet<>();

  /**
   * Those, the ones that they shared an earlier run with, and the ones that have left since. On
   * Ctrl-C they leave one by one with their tasks alive, which must not pass for room.
   */
  private final Set<String> counted = new HashSet<>();

  private long submitted;

  synchronized void join(String dataset, List<String> earlierPeers) {
    members.add(dataset);
    counted.add(dataset);
    counted.addAll(earlierPeers);
  }

  synchronized void leave(String dataset) {
    members.remove(dataset);
    if (members.isEmpty()) {
      counted.clear();
    }
  }

  Snapshot look(Supplier<Collection<QueueEntry>> squeue) {
    long before;
    synchronized (this) {
      before = submitted;
    }
    return new Snapshot(before, squeue.get());
  }

  /** Returns the datasets whose tasks count: those being followed, and peers with tasks alive. */
  synchronized Set<String> datasets(Snapshot snapshot) {
    Set<String> datasets = new TreeSet<>(members);
    datasets.addAll(datasetOfEachTask(snapshot));
    return datasets;
  }

  /** Gives a submitter the room that there is, and counts how many tasks it says it has added. */
  synchronized void submit(int limit, Snapshot snapshot, IntUnaryOperator submitter) {
    long room =
        limit - datasetOfEachTask(snapshot).size() - (submitted - snapshot.submittedBefore());
    if (room > 0) {
      // If it throws, Slurm may have accepted any of them.
      submitted += room;
      int added = submitter.applyAsInt((int) room);
      submitted -= room - added;
    }
  }

  private List<String> datasetOfEachTask(Snapshot snapshot) {

    return snapshot.tasks().stream()
        .filter(QueueEntry::alive)
        .map(task -> SubmittedArrays.prefixOf(task.name()))
        .filter(counted::contains)
        .toList();
  }
}
