package org.hardsat.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Listener;
import org.hardsat.engine.Output;
import org.hardsat.store.Failures;
import org.hardsat.store.InOrder;

/**
 * Makes datasets through the engine, and so through whichever runner it has.
 *
 * <p>On this machine they grow together, in rounds. Their costs differ by orders of magnitude, and
 * only so does the share that is done tell the time left. A run that is stopped then also has
 * something to report at every point.
 */
final class DatasetMaker {
  private static final int ROUNDS = 20;

  /** A round gives each thread at least this many instances, as it ends by waiting for the last. */
  private static final int LEAST_PER_THREAD = 4;

  /** How many datasets wait at once for a runner's queue. */
  private static final int QUEUED = 16;

  private final StudyFolder folder;
  private final RunSettings workers;
  private final StudyProgress tally;
  private final boolean force;

  /** Starts on a folder. With force, a damaged dataset is made again from the damage on. */
  DatasetMaker(StudyFolder folder, RunSettings workers, StudyProgress tally, boolean force) {
    this.folder = folder;
    this.workers = workers;
    this.tally = tally;
    this.force = force;
  }

  /** Returns each dataset once, with the highest count that it is wanted with. */
  static List<PlannedDataset> distinct(Stream<PlannedDataset> wanted) {
    Map<String, PlannedDataset> byName = new LinkedHashMap<>();
    wanted.forEach(
        batch -> byName.merge(batch.name(), batch, (a, b) -> a.count() < b.count() ? b : a));
    return List.copyOf(byName.values());
  }

  void make(List<PlannedDataset> batches) {
    Map<String, AtomicLong> finished = new HashMap<>();
    for (PlannedDataset batch : batches) {
      finished.put(batch.name(), new AtomicLong(batch.rows(folder).size()));
    }
    tally.advance(finished.values().stream().mapToLong(AtomicLong::get).sum());
    int rounds = workers.local() ? ROUNDS : 1;
    for (int round = 1; round <= rounds; round++) {
      List<Runnable> due = new ArrayList<>();
      long fewest = Long.MAX_VALUE;
      boolean timed = false;
      for (PlannedDataset batch : batches) {
        AtomicLong done = Objects.requireNonNull(finished.get(batch.name()));
        long step = (long) LEAST_PER_THREAD * workers.jobs();
        long share = (batch.count() * round + rounds - 1) / rounds;
        long target = Math.min(batch.count(), (share + step - 1) / step * step);
        // The last round also visits what is finished, so that the engine mends what is missing.
        if (target > done.get() || round == rounds) {
          due.add(() -> grow(batch, target, done));
          fewest = Math.min(fewest, target);
          timed |= batch.timeout().isPresent();
        }
      }
      InOrder.run(
          due.size(),
          atOnce(fewest, timed),
          position -> {
            due.get((int) position).run();
            return position;
          },
          (result, position) -> {});
    }
  }

  /** Datasets overlap to keep cores busy, unless formulas would then compete for their time. */
  private int atOnce(long instances, boolean timed) {
    if (!workers.local()) {
      return QUEUED;
    }
    return timed ? 1 : (int) Math.min(workers.jobs(), 2 + workers.jobs() / instances);
  }

  private void grow(PlannedDataset batch, long target, AtomicLong done) {
    Path path = folder.resolve(batch.name());
    Listener listener =
        new Listener() {
          @Override
          public void warning(String message) {
            workers.listener().warning(path + ": " + message);
          }

          @Override
          public void progress(long finished, long total) {
            tally.advance(Math.max(0, finished - done.getAndAccumulate(finished, Math::max)));
          }
        };
    Output output = Output.dataset(path).from(batch.from()).count(target).censor();
    try {
      workers
          .engine(batch.timeout(), listener)
          .generate(batch.recipe(), force ? output.force() : output);
    } catch (HardsatException e) {
      Failures.stopIfInterrupted();
      throw new HardsatException(batch.recipe() + ": " + e.getMessage(), e);
    }
  }
}
