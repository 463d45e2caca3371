package org.hardsat.export.proof;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hardsat.cert.evidence.ProofReader;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.cnf.io.DimacsWriter;
import org.hardsat.engine.Listener;
import org.hardsat.extension.Fields;
import org.hardsat.solver.proof.CertifiedRefutation;
import org.hardsat.solver.proof.ProofFormat;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;
import org.hardsat.store.FormatFile;
import org.hardsat.store.InOrder;
import org.hardsat.store.JsonLines;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;

/**
 * Writes each proof in a dataset's certificates in a standard format, beside the formula that it
 * refutes. Every instance gets a row, also one with nothing to write.
 *
 * @param dataset where the certificates are
 * @param folder where the proofs go
 * @param format their format
 * @param force whether a file with other bytes may be replaced
 */
public record ProofExport(Path dataset, Path folder, Format format, boolean force) {
  /** The keys of a row. */
  public static final List<String> COLUMNS = List.of("source", "shows", "file", "proof", "error");

  private static final Predicate<String> INSTANCE =
      Pattern.compile("\\d{6,18}\\.cnf(\\.(gz|xz|bz2))?").asMatchPredicate();
  private static final Predicate<String> EXPORTED =
      Pattern.compile("\\d{6,18}-[a-z]+\\.(cnf|drat|lrat)").asMatchPredicate();

  /** The formats, whose names are the suffixes of their files. */
  public enum Format {
    LRAT,
    DRAT
  }

  /** Writes the proofs, hands over the rows in order, and counts those with an error. */
  @SuppressWarnings("try") // The lock is held, not called.
  public long run(int jobs, Listener listener, Consumer<Fields> rows) {
    List<String> formulas = formulas(listener);
    if (PlainFiles.taken(folder.resolve(FormatFile.DATASET.fileName()))) {
      throw new HardsatException(
          folder + " is a dataset, which may hold no other formula; choose another folder");
    }
    long[] failed = {0};
    try (Lock lock = Lock.ofFolder(folder, () -> Drafts.deleteIn(folder, EXPORTED))) {
      listener.progress(0, formulas.size());
      InOrder.run(
          formulas.size(),
          jobs,
          position -> export(formulas.get((int) position)),
          (results, position) -> {
            for (Fields row : results) {
              row.get("error").ifPresent(error -> listener.failure(error.toString()));
              failed[0] += row.get("error").isPresent() ? 1 : 0;
              rows.accept(row);
            }
            listener.progress(position + 1, formulas.size());
          });
    } catch (IOException e) {
      throw Failures.cannot("write", folder, e);
    }
    return failed[0];
  }

  /** Returns the names in the manifest, each of which is that of a file directly in the dataset. */
  private List<String> formulas(Listener listener) {
    Map<String, ?> description = FormatFile.DATASET.read(dataset).orElse(null);
    if (description == null) {
      throw new HardsatException(
          dataset + ": no dataset.json that can be read; name a dataset that was made with -o");
    } else if (!(description.get("certify") instanceof Boolean certify && certify)) {
      throw new HardsatException(
          dataset + " has no certificates; run its command again with --certify");
    }
    Path manifest = dataset.resolve("manifest.jsonl");
    List<String> names = new ArrayList<>();
    try (JsonLines lines = new JsonLines(manifest)) {
      long line = 1;
      long length = 0;
      for (; lines.advance(); line++, length += lines.bytes().length) {
        Fields row = lines.object().map(JsonLines::flat).orElse(Fields.empty());
        if (row.get("file").orElse(null) instanceof String name && INSTANCE.test(name)) {
          names.add(name);
        } else if (row.get("error").isPresent()) {
          listener.warning(manifest + ": line " + line + " has an error, and so no certificate");
        } else {
          break;
        }
      }
      if (length == 0 || length < Files.size(manifest)) {
        throw new HardsatException(
            manifest
                + ": line "
                + line
                + " is missing or damaged; run the dataset's command again");
      }
    } catch (IOException e) {
      throw Failures.cannot("read", manifest, e);
    }
    return names;
  }

  private List<Fields> export(String name) {
    Path source = dataset.resolve(name);
    String stem = name.substring(0, name.indexOf('.'));
    Path certificate = dataset.resolve(stem + ".cert");
    Fields row = Fields.of("source", source.toString());
    List<Fields> rows = new ArrayList<>();
    try {
      // Checkers of proofs have no use for annotations, and some cannot take a long comment.
      Formula formula =
          read(source, in -> new DimacsReader().read(in, source.toString()))
              .annotated(Annotations.none());
      ProofReader.Contents contents = read(certificate, in -> ProofReader.check(formula, in));
      for (ProofReader.Proof proof : contents.proofs()) {
        CertifiedRefutation refutation = new CertifiedRefutation(formula, proof);
        Fields files = write(refutation, certificate, stem + "-" + proof.name());
        rows.add(row.with("shows", proof.name()).withAll(files));
      }
      if (contents.counted()) {
        throw new HardsatException(
            "its counting argument has no form in " + format + "; solve --proof searches for one");
      } else if (rows.isEmpty()) {
        rows.add(row.with("shows", "nothing"));
      }
    } catch (IOException | UncheckedIOException e) {
      // It is no fault of this instance, and would meet all the others too.
      throw Failures.cannot("write", folder, e);
    } catch (HardsatException | OutOfMemoryError e) {
      Failures.stopIfInterrupted();
      rows.add(row.with("error", Failures.of(source.toString(), e)));
    }
    return rows;
  }

  private Fields write(CertifiedRefutation refutation, Path certificate, String stem)
      throws IOException {
    Path file = folder.resolve(stem + ".cnf");
    Path proof = folder.resolve(stem + "." + format.name().toLowerCase(Locale.ROOT));
    write(file, out -> DimacsWriter.write(refutation.formula(), List.of(), out));
    write(
        proof,
        out -> {
          try (InputStream in = PlainFiles.open(certificate)) {
            refutation.write(ProofFormat.valueOf(format.name()), in, out);
          }
        });
    return Fields.of("file", file.toString()).with("proof", proof.toString());
  }

  /** Writes a file whole or not at all. One that has the same bytes is not in the way. */
  private void write(Path file, Drafts.Content content) throws IOException {
    Drafts.write(
        file,
        out -> {
          content.writeTo(out);
          if (!force && PlainFiles.taken(file) && !Drafts.isRemnant(file, Drafts.of(file))) {
            throw new HardsatException(
                file + " exists; choose another folder, or replace it with --force");
          }
        });
  }

  private interface Reading<T> {
    T from(InputStream in) throws IOException;
  }

  private static <T> T read(Path file, Reading<T> reading) {
    try (InputStream in = PlainFiles.open(file)) {
      return reading.from(in);
    } catch (IOException e) {
      throw Failures.cannot("read", file, e);
    }
  }
}
