package org.hardsat.engine.run;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.folder.DatasetDescription;
import org.hardsat.engine.folder.DatasetLayout;
import org.hardsat.engine.folder.Destination;
import org.hardsat.engine.folder.FolderGuard;
import org.hardsat.engine.folder.Inventory;
import org.hardsat.engine.recipe.Maker;
import org.hardsat.engine.setting.Events;
import org.hardsat.engine.setting.Setting;
import org.hardsat.extension.UsageException;
import org.hardsat.store.Failures;
import org.hardsat.store.Journal;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;

/**
 * Starts, resumes and extends dataset folders.
 *
 * <p>An instance is in a dataset once its row ends in a line break. Rows are appended in index
 * order, each after its files have their final names. So a kill leaves at most drafts, a torn row
 * and the files of one instance with no row, and the next run repairs all three.
 */
public final class Datasets {
  /** A merge holds a part's lock for a moment, in which its task may happen to start. */
  private static final Duration LONGEST_MERGE = Duration.ofMinutes(10);

  /** A sync takes milliseconds, which the many short runs of a study could not afford. */
  private static final Duration WORTH_SYNCING = Duration.ofSeconds(1);

  /** The seed of a run, and how many formulas it wrote, found in place, and failed to make. */
  public record Totals(long seed, long written, long kept, long failed) {}

  private final Certificates certificates;
  private final PartCommands commands;
  private final int jobs;
  private final Events events;

  @Inject
  Datasets(Certificates certificates, PartCommands commands, Setting.Jobs jobs, Events events) {
    this.certificates = certificates;
    this.commands = commands;
    this.jobs = jobs.count();
    this.events = events;
  }

  /** Takes a folder as earlier runs left it, repairs it, and lets the runner make what it lacks. */
  @SuppressWarnings("try") // The lock is held, not called.
  public Totals fill(
      Maker maker, OptionalLong seed, Destination output, Consumer<DatasetRun> runner) {
    DatasetLayout layout = new DatasetLayout(output.path().orElseThrow(), output.compression());
    Duration patience = layout.isPart() ? LONGEST_MERGE : Duration.ZERO;
    Deadline worthSyncing = Deadline.after(WORTH_SYNCING);
    try (Lock lock = Lock.take(layout.lock(), layout.folder(), patience, layout::deleteDrafts)) {
      DatasetDescription description = FolderGuard.open(layout, maker.description(), seed, output);
      PlainFiles.checkAll(layout.parts());
      Inventory found = Inventory.of(layout, description, maker, output);
      Journal.cut(layout.manifest(), found.length());

      InstanceFiles files = new InstanceFiles(layout, description, maker, output, certificates);
      RowCounter rows = new RowCounter(events, output.isCensored());
      DatasetRun run =
          new DatasetRun(files, new Parts(files, commands), found.next(), jobs, rows, events);
      long[] incomplete = found.incomplete();
      try {
        ManifestRepair.remake(incomplete, files, jobs, rows, events);
        run.complete(runner);
      } catch (HardsatException e) {
        // The run that merges a part tells the progress of the whole.
        throw e instanceof UsageException || layout.isPart() ? e : run.withProgress(e);
      }

      DatasetDescription finished = description.finished(found.first(), run.next());
      if (!finished.equals(description)) {
        finished.write(layout.folder(), worthSyncing.expired());
      }
      return new Totals(
          description.seed(), rows.written(), found.rows() - incomplete.length, rows.failed());
    } catch (IOException | UncheckedIOException e) {
      throw Failures.cannot("write", layout.folder(), e);
    }
  }
}
