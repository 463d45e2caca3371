package org.hardsat.engine.dataset;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Job;
import org.hardsat.engine.Summary;
import org.hardsat.engine.recipe.Maker;
import org.hardsat.engine.rows.Json;
import org.hardsat.engine.work.Failures;
import org.hardsat.engine.work.InOrder;
import org.hardsat.engine.work.Settings;
import org.hardsat.extension.Fields;
import org.hardsat.extension.UsageException;

/**
 * Fills a dataset folder, from wherever earlier runs stopped.
 *
 * <p>An instance is in the dataset once its row ends in a line break. Rows are appended in index
 * order, each after its files have their final names. So a kill leaves at most drafts, a torn row
 * and the files of one instance with no row, and the next run repairs all three.
 */
public final class Dataset implements Job {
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
  @SuppressWarnings("try") // The lock and the clean-up are held, not called.
  public static Summary fill(
      Maker maker, OptionalLong seed, Destination output, Settings settings, Consumer<Job> runner) {
    Layout layout = new Layout(output.path().orElseThrow(), output.compression());
    try (Lock lock = lock(layout.folder());
        Closeable cleanUp = layout::deleteDrafts) {
      layout.deleteDrafts();
      Description description = Folder.claim(layout, maker.description(), seed, output);
      Inventory found = Inventory.of(layout, description.certify(), maker, output);
      try (FileChannel manifest =
          FileChannel.open(
              layout.manifest(),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS)) {
        manifest.truncate(found.length());
      }
      Instances instances = new Instances(layout, description, maker, output, settings);
      return new Dataset(instances, found.next()).complete(found, runner);
    } catch (IOException | UncheckedIOException e) {
      throw Failures.cannot("write", layout.folder(), e);
    }
  }

  private static Lock lock(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Lock.tryTake(folder, Layout.LOCK)
        .orElseThrow(
            () ->
                new HardsatException(
                    "another run is writing "
                        + folder
                        + "; wait for it, or choose another folder"));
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
      throw new HardsatException(
          String.format(
              "%s (%s of %s instances are finished and kept in %s; a rerun goes on from there)",
              e.getMessage(), done(), end() - output.first(), layout.folder()),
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
              while (old.next().orElseThrow().index() < index) {
                copy.write(old.bytes());
              }
              publish(row, index, true, copy);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            settings.listener().progress(position + 1, indices.length);
          });
      while (old.next().isPresent()) {
        copy.write(old.bytes());
      }
    }
    Drafts.publish(layout.manifest());
  }

  @Override
  public void runHere() {
    long start = next;
    try (OutputStream manifest = appendToManifest()) {
      InOrder.run(
          end() - start,
          settings.jobs(),
          position -> instances.draft(start + position),
          (row, position) -> {
            try {
              publish(row, next, false, manifest);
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

  private void publish(Fields row, long index, boolean listed, OutputStream manifest)
      throws IOException {
    Object error = row.get("error").orElse(null);
    if (error == null) {
      instances.publish(index, listed);
    }
    manifest.write(Json.line(row.asMap()));
    if (error == null) {
      written++;
      settings.listener().written(row);
    } else if (row.get("censored").isPresent()) {
      written++;
      settings.listener().warning(error.toString());
    } else {
      failed++;
      settings.listener().failure(error.toString());
    }
  }

  @Override
  public void merge() {
    try (OutputStream manifest = appendToManifest()) {
      parts.merge(
          this,
          (line, row) -> {
            manifest.write(line);
            next++;
            written++;
            settings.listener().written(row);
            reportProgress();
          });
    } catch (IOException e) {
      throw Failures.cannot("merge into", layout.folder(), e);
    }
  }

  /** The stream has no buffer, so each row goes out at once and in one piece. */
  private OutputStream appendToManifest() throws IOException {
    return Files.newOutputStream(
        layout.manifest(), StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS);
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
