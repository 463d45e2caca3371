package org.hardsat.engine.folder;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.LongStream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.recipe.Maker;
import org.hardsat.store.Failures;

/** What earlier runs left in a dataset. */
public final class Inventory {
  private final LongStream.Builder incomplete = LongStream.builder();
  private long first;
  private long rows;
  private long length;

  private Inventory(long first) {
    this.first = first;
  }

  /** Reads the manifest, and looks for each row's files. It changes nothing. */
  public static Inventory of(
      DatasetLayout layout, DatasetDescription description, Maker maker, Destination output)
      throws IOException {
    Inventory found = new Inventory(output.first());
    FileCheck files = new FileCheck(layout, description);
    try (ManifestReader manifest = new ManifestReader(layout)) {
      for (var next = next(manifest, output); next.isPresent(); next = next(manifest, output)) {
        Failures.stopIfInterrupted();
        ManifestReader.Row row = next.get();
        if (!maker.hasSameInput(row.index(), row.fields())) {
          FolderGuard.refuse(
              output, layout.formula(row.index()) + " was made from another input than this run's");
          return startOver(layout, output);
        }
        found.first = found.rows++ == 0 ? row.index() : found.first;
        found.length = manifest.length();
        if (row.censored() && output.isCensored()) {
          continue;
        }
        if (!files.areWhole(row, layout)) {
          found.incomplete.add(row.index());
        }
      }
    }
    if (output.first() < found.first || output.first() > found.next()) {
      FolderGuard.refuse(
          output,
          String.format(
              "%s holds the instances %s to %s, and Output.from(%s) does not continue them",
              layout.folder(), found.first, found.next() - 1, output.first()));
      return startOver(layout, output);
    }
    return found;
  }

  private static Inventory startOver(DatasetLayout layout, Destination output) throws IOException {
    layout.deleteInstances();
    return new Inventory(output.first());
  }

  private static Optional<ManifestReader.Row> next(ManifestReader manifest, Destination output)
      throws IOException {
    try {
      return manifest.next();
    } catch (HardsatException damaged) {
      if (output.isForced()) {
        return Optional.empty();
      }
      throw damaged;
    }
  }

  public long first() {
    return first;
  }

  public long rows() {
    return rows;
  }

  /** Returns the index that the next row has. */
  public long next() {
    return first + rows;
  }

  /** Returns the bytes of the manifest that are good. */
  public long length() {
    return length;
  }

  /** Returns, once, the rising indices whose row is an error, or lacks a whole file. */
  public long[] incomplete() {
    return incomplete.build().toArray();
  }
}
