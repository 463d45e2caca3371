package org.hardsat.runner.slurm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Job;
import org.jspecify.annotations.Nullable;

/**
 * Follows a job's tasks to the end: looks at the queue, merges, and submits what nobody is making.
 *
 * <p>The queue is read before the files, so a task that is not alive has written all it ever will.
 * Every decision follows from the queue and the files, so a run that comes back is no special case.
 */
final class Supervisor {
  /**
   * The sizes that the user and the cluster allow.
   *
   * @param chunk instances in a task
   * @param arraySize tasks in an array
   * @param queue tasks alive at once, with those of the datasets that share the quota
   * @param retries losses of one range that are made up for
   * @param poll the longest pause between looks
   * @param fileDelay how long a node's files may take to show here
   */
  record Limits(
      long chunk, int arraySize, int queue, int retries, Duration poll, Duration fileDelay) {}

  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final int MOST_FAILED_LOOKS = 10;

  private final Job job;
  private final SlurmCommands slurm;
  private final SubmittedArrays submitted;
  private final QueueQuota quota;
  private final Limits limits;

  /** The latest task of each range that is not merged yet, by its end. */
  private final NavigableMap<Long, Task> tasks = new TreeMap<>();

  /** The tasks that Slurm had forgotten before this run began. */
  private final Set<Task> longGone = new HashSet<>();

  private final Set<Task> complete = new HashSet<>();
  private final Map<Task, Deadline> awaitedFiles = new HashMap<>();
  private final Set<String> clusters = new HashSet<>();
  private final Set<String> warnings = new HashSet<>();
  private Map<String, QueueEntry> queue = Map.of();
  private QueueQuota.Snapshot snapshot = new QueueQuota.Snapshot(0, List.of());
  private Set<String> peers = Set.of();
  private long pauseMillis = FIRST_PAUSE_MILLIS;

  Supervisor(
      Job job, SlurmCommands slurm, SubmittedArrays submitted, QueueQuota quota, Limits limits) {
    this.job = job;
    this.slurm = slurm;
    this.submitted = submitted;
    this.quota = quota;
    this.limits = limits;
  }

  void run() {
    submitted.read().forEach(task -> tasks.put(task.range().end(), task));
    clusters.addAll(submitted.clusters());
    clusters.add(slurm.clusters());
    quota.join(submitted.prefix(), submitted.peers());
    try {
      readQueue();
      tasks.values().stream().filter(task -> queued(task).isEmpty()).forEach(longGone::add);
      cancelReplaced();
      while (step()) {
        pause();
        look();
      }
    } catch (HardsatException e) {
      if (Thread.currentThread().isInterrupted()) {
        job.warn("detached; the tasks go on in Slurm, and the same command comes back to them");
      }
      throw e;
    } finally {
      quota.leave(submitted.prefix());
    }
  }

  /** Ends the tasks of a dataset that {@code --force} has replaced, which would write into ours. */
  private void cancelReplaced() {
    slurm.cancel(replaced());
    while (!replaced().isEmpty()) {
      pause();
      look();
    }
  }

  private List<QueueEntry> replaced() {
    return alive().stream().filter(task -> !submitted.knows(task.name())).toList();
  }

  /** Acts on one look at the queue, and returns whether there is more to wait for. */
  private boolean step() {
    job.merge();
    boolean leaving = forgetMerged();
    if (job.next() >= job.end()) {
      return leaving;
    }
    List<IndexRange> wanted = new ArrayList<>();
    Task first = firstUnmerged();
    if (first != null && first.range().from() > job.next()) {
      // A part has been removed, or the dataset has lost rows.
      cut(job.next(), Math.min(job.end(), first.range().from()), wanted);
    }
    boolean failing = survey(wanted);
    if (!failing) {
      cut(Math.max(job.next(), tasks.isEmpty() ? 0 : tasks.lastKey()), job.end(), wanted);
    }
    recordPeers();
    quota.submit(
        limits.queue(), snapshot, room -> submit(wanted.subList(0, Math.min(wanted.size(), room))));
    alive().stream()
        .filter(QueueEntry::held)
        .forEach(task -> warnOnce("Slurm keeps tasks waiting: " + task.reason()));
    return true;
  }

  private @Nullable Task firstUnmerged() {
    Map.Entry<Long, Task> first = tasks.higherEntry(job.next());
    return first == null ? null : first.getValue();
  }

  /** Returns whether a task whose work is merged is still alive, and may yet write its files. */
  private boolean forgetMerged() {
    Map<Long, Task> merged = tasks.headMap(job.next(), true);
    merged.values().removeIf(task -> !isAlive(task));
    complete.removeIf(task -> task.range().from() <= job.next());
    slurm.cancel(
        merged.values().stream()
            .flatMap(task -> queued(task).stream())
            .filter(QueueEntry::pending)
            .toList());
    return !merged.isEmpty();
  }

  /**
   * Reports progress, and adds the ranges of lost tasks. Returns whether one has failed for good:
   * as in a local run, the instances before it are finished first.
   */
  private boolean survey(List<IndexRange> wanted) {
    long ahead = 0;
    for (Task task : tasks.tailMap(job.next(), false).values()) {
      IndexRange range = task.range();
      if (range.from() >= job.end()) {
        break;
      }
      long reached =
          complete.contains(task)
              ? range.end()
              : range.from() + job.finished(range.from(), range.count());
      ahead += Math.max(0, Math.min(reached, job.end()) - Math.max(range.from(), job.next()));
      if (reached >= Math.min(range.end(), job.end())) {
        if (reached == range.end()) {
          complete.add(task);
        }
      } else if (!isAlive(task) && !filesMayBeLate(task) && !retry(task, reached, wanted)) {
        return true;
      }
    }
    job.progress(ahead);
    return false;
  }

  /** Adds what a task has left undone, unless that has failed for good. */
  private boolean retry(Task task, long reached, List<IndexRange> wanted) {
    IndexRange range = task.range();
    if (submitted.isReported(task)) {
      wanted.add(new IndexRange(reached, range.end(), 0));
      return true;
    }
    TaskFailure failure = TaskFailure.of(task, queued(task));
    IndexRange rest = new IndexRange(reached, range.end(), range.losses() + 1);
    if (!failure.permanent() && rest.losses() <= limits.retries()) {
      warnOnce(
          "the task for " + range + " was lost (" + failure.cause() + "); submitting it again");
      wanted.add(rest);
      return true;
    }
    if (job.next() >= reached) {
      String times = rest.losses() == 1 ? "" : " " + rest.losses() + " times";
      throw giveUp(
          failure.permanent()
              ? failure.cause()
              : String.format(
                  "the task for %s was lost%s (%s); raise slurm's time, memory or retries",
                  rest, times, failure.cause()));
    }
    return false;
  }

  private HardsatException giveUp(String message) {
    Set<Path> arrays = new HashSet<>();
    tasks.values().forEach(task -> arrays.add(task.array()));
    arrays.forEach(submitted::markReported);
    try {
      slurm.cancel(alive());
    } catch (HardsatException e) {
      job.warn("other tasks may still run: " + e.getMessage());
    }
    return new HardsatException(message);
  }

  /**
   * Returns whether to wait for the files of a task that has ended with its work unfinished. They
   * show in any order, so an exit code says nothing of the instances or of the log.
   */
  private boolean filesMayBeLate(Task task) {
    Optional<QueueEntry> entry = queued(task);
    boolean missing;
    if (entry.isEmpty()) {
      missing = task.succeeded() || (!longGone.contains(task) && !task.showsFailure());
    } else {
      missing = entry.get().completed() || (entry.get().failed() && !task.showsFailure());
    }
    return missing
        && !submitted.isReported(task)
        && !awaitedFiles.computeIfAbsent(task, key -> Deadline.after(limits.fileDelay())).expired();
  }

  private void cut(long from, long end, List<IndexRange> wanted) {
    int most = limits.queue() - alive().size();
    for (long at = from; at < end && wanted.size() < most; ) {
      long stop = at + Math.min(limits.chunk(), end - at);
      wanted.add(new IndexRange(at, stop, 0));
      at = stop;
    }
  }

  /** A study that comes back opens its datasets one by one, and the first must count them all. */
  private void recordPeers() {
    Set<String> now = quota.datasets(snapshot);
    if (!now.equals(peers)) {
      submitted.recordPeers(now);
      peers = now;
    }
  }

  private int submit(List<IndexRange> ranges) {
    for (int at = 0; at < ranges.size(); at += limits.arraySize()) {
      List<Task> added =
          submitted.add(
              ranges.subList(at, Math.min(ranges.size(), at + limits.arraySize())),
              slurm.clusters());
      Path array = added.get(0).array();
      try {
        slurm.submit(array, added.size());
      } catch (HardsatException e) {
        // The array stays on record: an sbatch that timed out may have been heard.
        submitted.markReported(array);
        if (at > 0 || !alive().isEmpty()) {
          job.warn("the tasks that Slurm accepted before go on");
        }
        throw e;
      }
      added.forEach(task -> tasks.put(task.range().end(), task));
    }
    return ranges.size();
  }

  private void readQueue() {
    snapshot = quota.look(() -> slurm.queue(clusters));
    Map<String, QueueEntry> own = new LinkedHashMap<>();
    for (QueueEntry task : snapshot.tasks()) {
      if (task.name().startsWith(submitted.prefix())) {
        own.put(task.key(), task);
      }
    }
    queue = own;
  }

  /** A busy controller often fails to answer, which says nothing of the tasks. */
  private void look() {
    for (int failures = 1; ; failures++) {
      try {
        readQueue();
        return;
      } catch (HardsatException e) {
        Deadline.none().check();
        if (failures == MOST_FAILED_LOOKS) {
          throw new HardsatException(e.getMessage() + "; the tasks go on in Slurm", e);
        }
        warnOnce(e.getMessage() + "; asking again");
        pauseMillis *= 2;
        pause();
      }
    }
  }

  /** Short jobs end soon after their tasks, and long ones leave the controller in peace. */
  private void pause() {
    pauseMillis = Math.min(pauseMillis, limits.poll().toMillis());
    try {
      Thread.sleep(pauseMillis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeadlineException();
    }
    pauseMillis += pauseMillis / 4;
  }

  private void warnOnce(String message) {
    if (warnings.add(message)) {
      job.warn(message);
    }
  }

  private Optional<QueueEntry> queued(Task task) {
    return Optional.ofNullable(queue.get(task.key()));
  }

  private boolean isAlive(Task task) {
    return queued(task).filter(QueueEntry::alive).isPresent();
  }

  private List<QueueEntry> alive() {
    return queue.values().stream().filter(QueueEntry::alive).toList();
  }
}
