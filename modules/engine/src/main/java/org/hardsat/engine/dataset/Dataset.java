package org.hardsat.engine.dataset;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Job;
import org.hardsat.engine.Summary;
import org.hardsat.engine.recipe.Maker;
import org.hardsat.engine.work.Settings;
import org.hardsat.extension.Fields;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Censoring;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;
import org.hardsat.store.InOrder;
import org.hardsat.store.Journal;
import org.hardsat.store.Json;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;
import org.jspecify.annotations.Nullable;

/**
 * Fills a dataset folder, from wherever earlier runs stopped.
 *
 * <p>An instance is in the dataset once its row ends in a line break. Rows are appended in index
 * order, each after its files have their final names. So a kill leaves at most drafts, a torn row
 * and the files of one instance with no row, and the next run repairs all three.
 */
public final class Dataset implements Job {
  /** A merge holds a part's lock for a moment, in which its task may happen to start. */
  private static final Duration LONGEST_MERGE = Duration.ofMinutes(10);

  /** A sync takes milliseconds, which the many short runs of a study could not afford. */
  private static final Duration WORTH_SYNCING = Duration.ofSeconds(1);

  private final Instances instances;
  private final Layout layout;
  private final Destination output;
  private final Settings settings;
  private final Parts parts;
  private long next;
  private long written;
  private long failed;

  /** The progress that a runner has reported, which counts the instances in parts too. */
  private long reached;

  private Dataset(Instances instances, long next) {
    this.instances = instances;
    this.layout = instances.layout();
    this.output = instances.output();
    this.settings = instances.settings();
    this.parts = new Parts(instances);
    this.next = next;
  }

  /** Starts, resumes or extends a dataset, and lets the runner make what it lacks. */
  @SuppressWarnings("try") // The lock is held, not called.
  public static Summary fill(
      Maker maker, OptionalLong seed, Destination output, Settings settings, Consumer<Job> runner) {
    Layout layout = new Layout(output.path().orElseThrow(), output.compression());
    Duration patience = layout.isPart() ? LONGEST_MERGE : Duration.ZERO;
    Deadline worthSyncing = Deadline.after(WORTH_SYNCING);
    try (Lock lock = Lock.take(layout.lock(), layout.folder(), patience, layout::deleteDrafts)) {
      Description description = Folder.claim(layout, maker.description(), seed, output);
      PlainFiles.checkAll(layout.parts());
      Inventory found = Inventory.of(layout, description, maker, output);
      Journal.cut(layout.manifest(), found.length());
      Instances instances = new Instances(layout, description, maker, output, settings);
      Dataset dataset = new Dataset(instances, found.next());
      Summary summary = dataset.complete(found, runner);
      Description finished = description.finished(found.first(), dataset.next);
      if (!finished.equals(description)) {
        finished.write(layout.folder(), worthSyncing.expired());
      }
      return summary;
    } catch (IOException | UncheckedIOException e) {
      throw Failures.cannot("write", layout.folder(), e);
    }
  }

  /** Returns whether a file is one that a dataset in that folder would take for its instance. */
  public static boolean owns(Path folder, Path file) {
    return Layout.isInstance(String.valueOf(file.getFileName())) && PlainFiles.isIn(folder, file);
  }

  private Summary complete(Inventory found, Consumer<Job> runner) throws IOException {
    long[] incomplete = found.incomplete();
    try {
      if (incomplete.length > 0) {
        repair(incomplete);
      }
      reportProgress();
      merge();
      if (next < end()) {
        runner.accept(this);
        merge();
      }
      if (next < end()) {
        throw new HardsatException("the runner stopped before instance " + next);
      }
    } catch (UsageException e) {
      throw e;
    } catch (HardsatException e) {
      if (layout.isPart()) {
        // The run that merges it tells the progress of the whole.
        throw e;
      }
      throw new HardsatException(
          String.format(
              "%s (%s of %s instances are finished and kept in %s; a rerun goes on from there)",
              Failures.describe(e), done(), end() - output.first(), layout.folder()),
          e);
    }
    parts.deleteIfMerged();
    return new Summary(
        instances.description().seed(), written, found.rows() - incomplete.length, failed);
  }

  /** Makes listed instances again, and puts their new rows into a copy of the manifest. */
  private void repair(long[] indices) throws IOException {
    settings.listener().progress(0, indices.length);
    try (ManifestReader old = new ManifestReader(layout);
        OutputStream copy = new BufferedOutputStream(Drafts.create(layout.manifest()))) {
      InOrder.run(
          indices.length,
          settings.jobs(),
          position -> instances.draft(indices[(int) position]),
          (row, position) -> {
            long index = indices[(int) position];
            try {
              ManifestReader.Row earlier = old.next().orElseThrow();
              for (; earlier.index() < index; earlier = old.next().orElseThrow()) {
                copy.write(old.bytes());
              }
              if (row.get("error").isEmpty()) {
                instances.publish(index, true);
              }
              copy.write(Json.line(renewed(earlier, row)));
              tell(row);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            settings.listener().progress(position + 1, indices.length);
          });
      while (old.next().isPresent()) {
        copy.write(old.bytes());
      }
    }
    Drafts.sync(layout.manifest());
    Drafts.publish(layout.manifest());
  }

  /** Returns a new row, with the keys that a user or a later release added to the earlier one. */
  private static Map<String, @Nullable Object> renewed(ManifestReader.Row earlier, Fields row) {
    Map<String, @Nullable Object> renewed = new LinkedHashMap<>(row.asMap());
    if (!earlier.failed() && row.get("error").isEmpty()) {
      earlier
          .fields()
          .forEach(
              (key, value) -> {
                if (!renewed.containsKey(key) && !Censoring.isMark(key)) {
                  renewed.put(key, value);
                }
              });
    }
    return renewed;
  }

  @Override
  public void runHere() {
    long start = next;
    try (Journal manifest = new Journal(layout.manifest())) {
      InOrder.run(
          end() - start,
          settings.jobs(),
          position -> instances.draft(start + position),
          (row, position) -> {
            try {
              append(row, manifest);
            } catch (IOException e) {
              throw Failures.cannot("write", layout.folder(), e);
            }
            next++;
            reportProgress();
          });
    } catch (IOException e) {
      throw Failures.cannot("write", layout.manifest(), e);
    }
  }

  private void append(Fields row, Journal manifest) throws IOException {
    boolean made = row.get("error").isEmpty();
    if (made) {
      instances.publish(next, false);
    }
    try {
      manifest.append(Json.line(row.asMap()));
    } catch (IOException full) {
      if (made) {
        instances.withdraw(next);
      }
      throw full;
    }
    tell(row);
  }

  private void tell(Fields row) {
    Object error = row.get("error").orElse(null);
    if (error == null) {
      written++;
      settings.listener().written(row);
    } else if (output.isCensored() && Censoring.any(row.asMap())) {
      written++;
      settings.listener().warning(error.toString());
    } else {
      failed++;
      settings.listener().failure(error.toString());
    }
  }

  @Override
  public void merge() {
    try (Journal manifest = new Journal(layout.manifest())) {
      parts.merge(
          this,
          (line, row) -> {
            manifest.append(line);
            next++;
            written++;
            settings.listener().written(row);
            reportProgress();
          });
    } catch (IOException e) {
      throw Failures.cannot("merge into", layout.folder(), e);
    }
  }

  private long done() {
    return Math.min(next, end()) - output.first();
  }

  private void reportProgress() {
    settings.listener().progress(Math.max(done(), reached), end() - output.first());
  }

  @Override
  public long next() {
    return next;
  }

  @Override
  public long end() {
    return output.end();
  }

  @Override
  public List<String> command(long from, long count) {
    return parts.command(from, count);
  }

  @Override
  public long finished(long from, long count) {
    return Math.max(0, Math.min(count, Math.max(next - from, parts.rows(from, count))));
  }

  @Override
  public Path scratch() {
    return parts.scratch();
  }

  @Override
  public void progress(long unmerged) {
    reached = Math.max(reached, done() + unmerged);
    reportProgress();
  }

  @Override
  public void warn(String message) {
    settings.listener().warning(message);
  }
}
