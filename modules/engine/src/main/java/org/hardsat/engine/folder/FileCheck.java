package org.hardsat.engine.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.hardsat.cert.evidence.Claims;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.Compression;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.extension.Fields;
import org.hardsat.store.Failures;
import org.hardsat.store.JsonLines;
import org.hardsat.store.PlainFiles;

/**
 * Tells whether the files of a row are there and whole.
 *
 * <p>A sync of each file would cost many times the making of a small formula. So a loss of power
 * can leave a row whose files are empty, cut short or partly zeros. It can do so only to what was
 * written shortly before, and such files of a run that did not finish are read in full.
 */
public final class FileCheck {
  /** Ten times as long as Linux keeps a write in memory by default. */
  private static final Duration IN_DOUBT = Duration.ofMinutes(5);

  private final DatasetDescription description;
  private final Instant doubtfulFrom;

  /** Prepares to check the rows of a dataset, as its last run left it. */
  public FileCheck(DatasetLayout dataset, DatasetDescription description) throws IOException {
    this.description = description;
    this.doubtfulFrom =
        PlainFiles.attributes(dataset.manifest())
            .map(manifest -> manifest.lastModifiedTime().toInstant().minus(IN_DOUBT))
            .orElse(Instant.MIN);
  }

  /** Checks a row, each of whose files is in the first of these places that has it. */
  public boolean areWhole(ManifestReader.Row row, DatasetLayout... places) throws IOException {
    if (row.failed()) {
      return false;
    }
    long index = row.index();
    Found formula = find(places, place -> place.formula(index)).orElse(null);
    Found certificate =
        description.certify() ? find(places, place -> place.certificate(index)).orElse(null) : null;
    if (formula == null || (description.certify() && certificate == null)) {
      return false;
    }
    Instant written = (certificate == null ? formula : certificate).written;
    if (description.isFinished(index) || written.isBefore(doubtfulFrom)) {
      return true;
    }
    try {
      Fields fields = JsonLines.flat(row.fields());
      return endsItsLine(formula, places[0].compression())
          && (certificate == null
              ? hasHash(formula.path, fields)
              : endsItsLine(certificate, Compression.NONE)
                  && isProved(formula.path, certificate.path, fields));
    } catch (HardsatException damaged) {
      Failures.stopIfInterrupted();
      return false;
    }
  }

  private record Found(Path path, long size, Instant written) {}

  private static Optional<Found> find(DatasetLayout[] places, Function<DatasetLayout, Path> name)
      throws IOException {
    for (DatasetLayout place : places) {
      Path path = name.apply(place);
      BasicFileAttributes file = PlainFiles.attributes(path).orElse(null);
      if (file != null && file.isRegularFile() && file.size() > 0) {
        return Optional.of(new Found(path, file.size(), file.lastModifiedTime().toInstant()));
      }
    }
    return Optional.empty();
  }

  /** Readers forgive a missing last line end. A compressed file has a checksum instead. */
  private static boolean endsItsLine(Found file, Compression compression) throws IOException {
    if (compression != Compression.NONE) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file.path)) {
      in.skipNBytes(file.size - 1);
      return in.read() == '\n';
    }
  }

  private static boolean hasHash(Path formula, Fields row) {
    GbdHash hash = new GbdHash();
    new DimacsReader().read(formula, hash);
    return row.get("hash.gbd").equals(Optional.of(hash.finish()));
  }

  private static boolean isProved(Path file, Path certificate, Fields row) throws IOException {
    Formula formula = new DimacsReader().read(file);
    try (InputStream in = Files.newInputStream(certificate)) {
      return row.get("hash.gbd").equals(Optional.of(GbdHash.of(formula)))
          && Claims.unproved(formula, row, in).isEmpty();
    }
  }
}
