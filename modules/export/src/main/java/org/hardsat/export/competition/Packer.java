package org.hardsat.export.competition;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.cnf.io.Compression;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.cnf.io.DimacsWriter;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.engine.Listener;
import org.hardsat.extension.Fields;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;
import org.hardsat.store.InOrder;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;

/**
 * Writes formulas as the Global Benchmark Database keeps them: {@code <hash>-<name>.cnf.xz}, in the
 * strict form of DIMACS.
 *
 * @param standardInput what the path {@code -} stands for
 * @param folder where they go
 * @param prefix what each name starts with
 * @param bare whether to leave the comments out
 * @param clean whether to remove tautologies and repeated literals
 * @param renumber whether to number the variables that appear from 1, with no gaps
 * @param lenient whether to read a file with fewer clauses than its header declares
 * @param force whether a file with other bytes may be replaced
 */
public record Packer(
    InputStream standardInput,
    Path folder,
    Optional<String> prefix,
    boolean bare,
    boolean clean,
    boolean renumber,
    boolean lenient,
    boolean force) {
  /** The keys of a row. */
  public static final List<String> COLUMNS = List.of("file", "source", "vars", "clauses", "error");

  /** With the hash, the ending and a draft's marks, it fits the usual 255 bytes. */
  private static final int LONGEST_NAME = 200;

  private static final Predicate<String> PACKED =
      Pattern.compile("[0-9a-f]{32}-.*\\.cnf\\.xz").asMatchPredicate();

  /** A formula that is compressed and waits for its turn to be written. */
  @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
  private record Packed(Fields row, byte[] bytes) {}

  /** Packs the formulas below some paths, hands over a row for each, and counts the failures. */
  @SuppressWarnings("try") // The lock is held, not called.
  public long pack(List<Path> paths, int jobs, Listener listener, Consumer<Fields> rows) {
    List<BenchmarkFile> found = BenchmarkFile.under(paths, listener::warning);
    // A second run would find the files of the first, if they are below one of the paths.
    List<BenchmarkFile> others = found.stream().filter(source -> !isPacked(source.path())).toList();
    try (Lock lock = Lock.ofFolder(folder, () -> Drafts.deleteIn(folder, PACKED))) {
      return packAll(others.isEmpty() ? found : others, jobs, listener, rows);
    } catch (IOException e) {
      throw Failures.cannot("write", folder, e);
    }
  }

  private boolean isPacked(Path file) {
    return PACKED.test(String.valueOf(file.getFileName())) && PlainFiles.isIn(folder, file);
  }

  private long packAll(
      List<BenchmarkFile> sources, int jobs, Listener listener, Consumer<Fields> rows) {
    long[] failed = {0};
    listener.progress(0, sources.size());
    InOrder.run(
        sources.size(),
        jobs,
        position -> compress(sources.get((int) position), listener),
        (packed, position) -> {
          Fields row = store(packed);
          if (row.get("error").isPresent()) {
            failed[0]++;
            listener.failure(row.get("error").get().toString());
          }
          rows.accept(row);
          listener.progress(position + 1, sources.size());
        });
    return failed[0];
  }

  private Packed compress(BenchmarkFile source, Listener listener) {
    Fields row = Fields.of("file", null).with("source", source.toString());
    try {
      Formula.Builder given = Formula.builder(0);
      CommentCollector comments = new CommentCollector(given, bare);
      DimacsReader reader = new DimacsReader(lenient, listener::warning);
      if (source.isStandardInput()) {
        reader.read(standardInput, source.toString(), comments);
      } else {
        reader.read(source.path(), comments);
      }
      Consumer<String> warnings = warning -> listener.warning(source + ": " + warning);
      comments.warn(warnings);
      Formula formula =
          strict(given.build().annotated(comments.annotations()), comments.hasProse(), warnings);
      int vars = ForbiddenClauses.highestVariable(formula);
      Annotations annotations = formula.annotations().renamed(v -> v <= vars ? v : 0);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream out = new BufferedOutputStream(Compression.XZ.compress(bytes))) {
        DimacsWriter writer = new DimacsWriter(out, comments.kept(annotations, formula.clauses()));
        writer.begin(vars, formula.clauses());
        for (int c = 0; c < formula.clauses(); c++) {
          Deadline.none().check();
          writer.add(formula.clause(c), 0, formula.width(c));
        }
        writer.finish();
      } catch (IOException e) {
        throw Failures.cannot("read", source.path(), e);
      }
      Path file = folder.resolve(GbdHash.of(formula) + "-" + name(source) + ".cnf.xz");
      return new Packed(
          row.with("file", file.toString()).with("vars", vars).with("clauses", formula.clauses()),
          bytes.toByteArray());
    } catch (HardsatException | OutOfMemoryError | StackOverflowError e) {
      Failures.stopIfInterrupted();
      return new Packed(row.with("error", Failures.of(source.toString(), e)), new byte[0]);
    }
  }

  /** Makes the changes that were asked for, and warns of what is lost or still not allowed. */
  private Formula strict(Formula given, boolean commented, Consumer<String> warnings) {
    Formula formula = clean ? ForbiddenClauses.cleaned(given) : given;
    if (!clean) {
      ForbiddenClauses.fault(formula).ifPresent(fault -> warnings.accept(fault + "; see --clean"));
    }
    UsedVariables used = new UsedVariables(formula, Deadline.none());
    Optional<String> gap = ForbiddenClauses.gap(used);
    if (gap.isPresent() && renumber) {
      formula = ForbiddenClauses.renumbered(formula, used);
      if (commented) {
        warnings.accept("its comments still name variables by their old numbers");
      }
    } else if (gap.isPresent()) {
      warnings.accept(gap.get() + "; see --renumber");
    }
    int lost = given.vars() - ForbiddenClauses.highestVariable(formula);
    if (lost > 0) {
      warnings.accept(
          String.format(
              "the header goes from %s to %s variables, as it may count only those that appear;"
                  + " that divides the number of models by 2^%s%s",
              given.vars(),
              given.vars() - lost,
              lost,
              given.annotations().withoutGroups().isEmpty()
                  ? ""
                  : ", and drops any annotations of those variables"));
    }
    return formula;
  }

  private String name(BenchmarkFile source) {
    String name = prefix.map(start -> start + "_").orElse("") + source.stem();
    return name.substring(0, Math.min(name.length(), LONGEST_NAME))
        .replaceAll("[^A-Za-z0-9._-]", "_");
  }

  private Fields store(Packed packed) {
    if (packed.row.get("file").isEmpty()) {
      return packed.row;
    }
    Path file = Path.of(packed.row.get("file").get().toString());
    try {
      if (holds(file, packed.bytes)) {
        return packed.row;
      } else if (!force && PlainFiles.taken(file)) {
        String refusal = file + " exists; choose another name, or replace it with --force";
        return packed.row.with("file", null).with("error", refusal);
      }
      Drafts.write(file, out -> out.write(packed.bytes));
      return packed.row;
    } catch (IOException e) {
      throw Failures.cannot("write", file, e);
    }
  }

  private static boolean holds(Path file, byte[] bytes) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && Files.size(file) == bytes.length
        && Arrays.equals(Files.readAllBytes(file), bytes);
  }
}
