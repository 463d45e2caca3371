package org.hardsat.engine.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.folder.DatasetDescription;
import org.hardsat.engine.folder.DatasetLayout;
import org.hardsat.engine.folder.Destination;
import org.hardsat.engine.recipe.Maker;
import org.hardsat.engine.recipe.PendingFormula;
import org.hardsat.extension.Fields;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Censoring;
import org.hardsat.store.CommandLineWords;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;
import org.hardsat.store.Journal;
import org.hardsat.store.Json;
import org.hardsat.store.PlainFiles;

/**
 * The files of a dataset's instances: drafted on any thread, then published in index order.
 *
 * @param layout their names
 * @param description the seed, and whether they have certificates
 * @param maker makes them
 * @param output their form
 * @param certificates proves their rows
 */
record InstanceFiles(
    DatasetLayout layout,
    DatasetDescription description,
    Maker maker,
    Destination output,
    Certificates certificates) {
  /** Makes an instance, writes the drafts of its files, and returns its row. */
  Fields draft(long index) {
    Fields row = Fields.of("file", layout.formulaName(index)).with("index", index);
    Path file = layout.formula(index);
    try {
      PendingFormula product = maker.make(description.seed(), index, description.certify());
      row = row.withAll(FormulaWriter.write(product, output, Drafts.create(file)));
      if (description.certify()) {
        file = layout.certificate(index);
        certificates.draft(product.instance().orElseThrow(), row, file);
      }
      return row;
    } catch (IOException | UncheckedIOException e) {
      throw Failures.cannot("write", file, e);
    } catch (UsageException e) {
      throw e;
    } catch (HardsatException e) {
      return rowOfFailure(index, e);
    } catch (OutOfMemoryError | StackOverflowError e) {
      return rowOfFailure(index, new HardsatException(Failures.of("instance " + index, e), e));
    }
  }

  /** Returns the row of an instance that failed, or throws if the run ends with it. */
  private Fields rowOfFailure(long index, HardsatException failure) {
    Failures.stopIfInterrupted();
    boolean late = ranOutOfTime(failure);
    Fields source =
        late && output.isCensored()
            ? Fields.empty()
            : maker.whenFailed(index).orElseThrow(() -> failure);
    return Fields.of("file", null)
        .with("index", index)
        .with("vars", null)
        .with("clauses", null)
        .withAll(late ? source.with(Censoring.ROW, true) : source)
        .with("error", CommandLineWords.of(Failures.describe(failure)));
  }

  private static boolean ranOutOfTime(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(DeadlineException.class::isInstance);
  }

  /** Adds an instance's row to the manifest, after its drafts have their names. */
  void append(long index, Fields row, Journal manifest) {
    boolean made = row.get("error").isEmpty();
    try {
      if (made) {
        publish(index, false);
      }
      try {
        manifest.append(Json.line(row.asMap()));
      } catch (IOException full) {
        if (made) {
          withdraw(index);
        }
        throw full;
      }
    } catch (IOException e) {
      throw Failures.cannot("write", layout.folder(), e);
    }
  }

  /** Gives an instance's drafts their names. */
  void publish(long index, boolean listed) throws IOException {
    moveIn(index, Drafts.of(layout.formula(index)), Drafts.of(layout.certificate(index)), listed);
  }

  /**
   * Moves an instance's files in. A kill may have left them there with no row yet; they are known
   * for ours by the formula's bytes, which is why the formula goes first.
   *
   * @param listed whether the manifest has its row, which makes its certificate ours
   */
  void moveIn(long index, Path formula, Path certificate, boolean listed) throws IOException {
    boolean ours = move(formula, layout.formula(index), false) || listed;
    if (description.certify()) {
      move(certificate, layout.certificate(index), ours);
    }
  }

  /** Takes back the files of an instance whose row could not be written. */
  private void withdraw(long index) throws IOException {
    if (description.certify()) {
      Files.deleteIfExists(layout.certificate(index));
    }
    Files.deleteIfExists(layout.formula(index));
  }

  /** Moves a file, if it has not been moved yet. Returns whether its name was taken. */
  private boolean move(Path source, Path target, boolean ours) throws IOException {
    boolean taken = PlainFiles.taken(target);
    if (taken && !Files.exists(source)) {
      return true;
    }
    if (taken && !ours && !output.isForced() && !Drafts.isRemnant(target, source)) {
      throw new HardsatException(
          target
              + " is not what this recipe makes; move it away, or replace it with Output.force()");
    }
    Drafts.move(source, target);
    return taken;
  }
}
