package org.hardsat.workbench.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Fields;
import org.hardsat.solver.program.RunStatus;
import org.hardsat.store.Failures;
import org.hardsat.store.Journal;
import org.hardsat.store.Json;
import org.hardsat.store.JsonLines;

/**
 * Every run and every check that a folder has seen, a line each, written as soon as it ends. Of two
 * lines with one key the later holds. Any thread may call it.
 */
final class RunJournal {
  /** The keys of {@link RunGrid.Cell#key}. A check has only the first. */
  private static final List<String> KEY =
      List.of(
          "formula",
          "copy",
          "shuffle",
          "seed",
          "label",
          "solver",
          "build",
          "limit.cpu",
          "limit.wall",
          "limit.memory");

  private final Path file;
  private final Map<List<Optional<Object>>, Fields> rows = new HashMap<>();

  /** Opens one for this process alone, and drops a last line that a kill has cut. */
  RunJournal(Path file) {
    this.file = file;
    try {
      Journal.cut(file, read(file, this::remember));
    } catch (IOException e) {
      throw Failures.cannot("write", file, e);
    }
  }

  /** Hands over the whole lines of a file, if it is there, and returns their bytes. */
  static long read(Path file, Consumer<Fields> rows) {
    long length = 0;
    try (JsonLines lines = new JsonLines(file)) {
      for (long line = 1; lines.advance(); line++) {
        Optional<Fields> row = lines.object().map(JsonLines::flat);
        if (row.isEmpty()) {
          throw new HardsatException(file + ": line " + line + " is damaged; remove that line");
        }
        rows.accept(row.get());
        length += lines.bytes().length;
      }
    } catch (IOException e) {
      throw Failures.cannot("read", file, e);
    }
    return length;
  }

  private static List<Optional<Object>> keyOf(Fields row) {
    return KEY.stream().map(row::get).toList();
  }

  /** Takes a row that is stored elsewhere. A solver that was missing then gets another chance. */
  synchronized void remember(Fields row) {
    if (row.get("status").equals(Optional.of(RunStatus.MISSING.word()))) {
      rows.remove(keyOf(row));
    } else {
      rows.put(keyOf(row), row);
    }
  }

  synchronized void add(Fields row) {
    // An interrupt would close the file before the line is in it.
    boolean interrupted = Thread.interrupted();
    try (Journal journal = new Journal(file)) {
      journal.append(Json.line(row.asMap()));
      rows.put(keyOf(row), row);
    } catch (IOException e) {
      throw Failures.cannot("write", file, e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns the row that has the key of this one. */
  synchronized Optional<Fields> find(Fields key) {
    return Optional.ofNullable(rows.get(keyOf(key)));
  }

  /** Returns how many runs it has. */
  synchronized long runs() {
    return rows.values().stream().filter(row -> row.get("status").isPresent()).count();
  }
}
