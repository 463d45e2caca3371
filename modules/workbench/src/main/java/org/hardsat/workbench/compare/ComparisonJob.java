package org.hardsat.workbench.compare;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Job;
import org.hardsat.engine.Listener;
import org.hardsat.extension.Fields;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;
import org.hardsat.store.Json;
import org.hardsat.store.PlainFiles;

/**
 * A comparison as a runner sees it: each run is an instance. Other processes read the grid from
 * {@code .parts/grid}, and each writes a journal of its own beside it.
 */
final class ComparisonJob implements Job {
  private static final String PARTS = ".parts";
  private static final String GRID = "grid";

  private final RunGrid grid;
  private final RunJournal journal;
  private final Runs runs;
  private final Comparison comparison;
  private final Listener listener;
  private final Path parts;

  /** How many rows of each part are in the journal. */
  private final Map<Path, Integer> merged = new HashMap<>();

  private long next;
  private long done;

  ComparisonJob(
      RunGrid grid, RunJournal journal, Runs runs, Comparison comparison, Listener listener) {
    this.grid = grid;
    this.journal = journal;
    this.runs = runs;
    this.comparison = comparison;
    this.listener = listener;
    parts = comparison.folder().toAbsolutePath().resolve(PARTS);
    merge();
    // The runner's files go with another grid, which tells it to cancel the tasks for that one.
    if (PlainFiles.taken(parts) && !rowsOf(parts.resolve(GRID)).equals(grid.rows())) {
      deleteParts(comparison.folder());
    }
  }

  private static List<Fields> rowsOf(Path file) {
    List<Fields> rows = new ArrayList<>();
    RunJournal.read(file, rows::add);
    return rows;
  }

  /** Returns the grid that a runner's tasks work on. */
  static RunGrid storedGrid(Path folder) {
    List<Fields> rows = rowsOf(folder.resolve(PARTS).resolve(GRID));
    if (rows.isEmpty()) {
      throw new HardsatException("no runner is at work in " + folder + "; leave --part out");
    }
    return RunGrid.from(rows);
  }

  /** Opens the journal of a part, which knows all runs that have been merged. */
  static RunJournal partJournal(Path folder, long from, long count) {
    RunJournal part = new RunJournal(folder.resolve(PARTS).resolve(from + "+" + count + ".jsonl"));
    RunJournal.read(folder.resolve(ComparisonFolder.JOURNAL), part::remember);
    return part;
  }

  static void deleteParts(Path folder) {
    try {
      PlainFiles.deleteAll(folder.resolve(PARTS));
    } catch (IOException e) {
      throw Failures.cannot("remove", folder.resolve(PARTS), e);
    }
  }

  @Override
  public long next() {
    while (next < end() && runs.isDone(next)) {
      next++;
    }
    return next;
  }

  @Override
  public long end() {
    return grid.size();
  }

  @Override
  public void runHere() {
    runs.run(next(), end() - next(), comparison.jobs(), () -> listener.progress(++done, end()));
  }

  @Override
  public List<String> command(long from, long count) {
    scratch(); // It stores the grid.
    List<String> words = new ArrayList<>(List.of("compare", "--part", from + "+" + count));
    words.addAll(comparison.lenient() ? List.of("--lenient") : List.of());
    for (Path plugin : comparison.registry().pluginPath()) {
      words.addAll(List.of("--plugin-path", plugin.toAbsolutePath().toString()));
    }
    words.addAll(List.of("--quiet", "-o", comparison.folder().toAbsolutePath().toString()));
    return words;
  }

  @Override
  public long finished(long from, long count) {
    return LongStream.range(from, Math.min(from + count, end())).takeWhile(runs::isDone).count();
  }

  @Override
  public void merge() {
    if (Files.isDirectory(parts)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(parts, "*.jsonl")) {
        for (Path file : files) {
          List<Fields> rows = rowsOf(file);
          rows.stream()
              .skip(merged.getOrDefault(file, 0))
              .filter(row -> journal.find(row).isEmpty())
              .forEach(journal::add);
          merged.put(file, rows.size());
        }
      } catch (IOException e) {
        throw Failures.cannot("list", parts, e);
      }
    }
    done = LongStream.range(0, end()).filter(runs::isDone).count();
    progress(0);
  }

  @Override
  public Path scratch() {
    try {
      Path scratch = Files.createDirectories(parts.resolve("runner"));
      if (!PlainFiles.taken(parts.resolve(GRID))) {
        Drafts.write(
            parts.resolve(GRID),
            true,
            out -> {
              for (Fields row : grid.rows()) {
                out.write(Json.line(row.asMap()));
              }
            });
      }
      return scratch;
    } catch (IOException e) {
      throw Failures.cannot("write", parts, e);
    }
  }

  /** Runs are merged in any order, so none is finished and not merged. */
  @Override
  public void progress(long unmerged) {
    listener.progress(done, end());
  }

  @Override
  public void warn(String message) {
    listener.warning(message);
  }
}
