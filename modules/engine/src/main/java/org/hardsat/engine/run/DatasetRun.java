package org.hardsat.engine.run;

import java.io.IOException;
import java.util.function.Consumer;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.setting.Events;
import org.hardsat.store.Failures;
import org.hardsat.store.InOrder;
import org.hardsat.store.Journal;

/** The end of a locked dataset, where rows are appended: made here, or merged from parts. */
public final class DatasetRun {
  private final InstanceFiles files;
  private final Parts parts;
  private final int jobs;
  private final RowCounter rows;
  private final Events events;
  private long next;

  /** The progress that a runner has reported, which counts the instances in parts too. */
  private long reached;

  DatasetRun(
      InstanceFiles files, Parts parts, long next, int jobs, RowCounter rows, Events events) {
    this.files = files;
    this.parts = parts;
    this.next = next;
    this.jobs = jobs;
    this.rows = rows;
    this.events = events;
  }

  /** Takes what earlier runs left in parts, and then what the runner makes. */
  void complete(Consumer<DatasetRun> runner) throws IOException {
    progress(0);
    merge();
    if (next < end()) {
      runner.accept(this);
      merge();
    }
    if (next < end()) {
      throw new HardsatException("the runner stopped before instance " + next);
    }
    parts.deleteIfMerged();
  }

  /** Returns a failure that also says how far the dataset has come. */
  HardsatException withProgress(HardsatException failure) {
    return new HardsatException(
        String.format(
            "%s (%s of %s instances are finished and kept in %s; a rerun goes on from there)",
            Failures.describe(failure), done(), wanted(), files.layout().folder()),
        failure);
  }

  /** Makes all that is lacking, on the threads of this process. */
  public void makeHere() {
    long start = next;
    try (Journal manifest = new Journal(files.layout().manifest())) {
      InOrder.run(
          end() - start,
          jobs,
          position -> files.draft(start + position),
          (row, position) -> {
            files.append(next, row, manifest);
            rows.add(row);
            advance();
          });
    } catch (IOException e) {
      throw Failures.cannot("write", files.layout().manifest(), e);
    }
  }

  /** Moves in the instances that come next, from parts that no process is writing. */
  public void merge() {
    try (Journal manifest = new Journal(files.layout().manifest())) {
      parts.merge(
          this,
          (line, row) -> {
            manifest.append(line);
            rows.addMerged(row);
            advance();
          });
    } catch (IOException e) {
      throw Failures.cannot("merge into", files.layout().folder(), e);
    }
  }

  private void advance() {
    next++;
    progress(0);
  }

  /** Shows the progress, given how many instances are finished but not merged yet. */
  public void progress(long unmerged) {
    reached = Math.max(reached, done() + unmerged);
    events.progress().accept(reached, wanted());
  }

  /** Tells the user one line on something that did not stop the run. */
  public void warn(String message) {
    events.warning().accept(message);
  }

  /** Returns the ranges that other processes make. */
  public Parts parts() {
    return parts;
  }

  /** Returns the first index that is not in the dataset yet. */
  public long next() {
    return next;
  }

  /** Returns the index after the last that is wanted. */
  public long end() {
    return files.output().end();
  }

  private long done() {
    return Math.min(next, end()) - files.output().first();
  }

  private long wanted() {
    return end() - files.output().first();
  }
}
