package org.hardsat.workbench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Listener;
import org.hardsat.extension.Fields;
import org.hardsat.store.Drafts;
import org.hardsat.store.FormatFile;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;
import org.hardsat.store.RowFormat;
import org.hardsat.store.RowWriter;

/** The files of a comparison. */
record ComparisonFolder(Path path) {
  static final String JOURNAL = "runs.jsonl";
  static final String RESULTS = "results.csv";
  static final String SUMMARY = "summary.csv";
  static final String REPORT = "report.html";

  private static final List<String> FILES =
      List.of(FormatFile.COMPARE.fileName(), JOURNAL, RESULTS, SUMMARY, REPORT);

  Lock lock() throws IOException {
    return Lock.ofFolder(path, () -> Drafts.deleteIn(path, FILES::contains));
  }

  /**
   * Makes the folder that of a comparison with these solvers.
   *
   * @param force drops all that it had
   * @return every solver that it has seen, in their order, with the latest one of each label
   */
  List<Contestant> enter(List<Contestant> named, boolean force, Listener listener)
      throws IOException {
    Optional<? extends Map<String, ?>> stored = FormatFile.COMPARE.read(path);
    if (force) {
      ComparisonJob.deleteParts(path);
    }
    for (String name : FILES) {
      if (force) {
        Files.deleteIfExists(path.resolve(name));
      } else if (stored.isEmpty() && PlainFiles.taken(path.resolve(name))) {
        throw new HardsatException(
            path
                + " has a "
                + name
                + " but is no comparison; choose another folder, or replace it"
                + " with the option force");
      }
    }
    Map<String, Contestant> byLabel = new LinkedHashMap<>();
    if (!force && stored.isPresent() && stored.get().get("solvers") instanceof List<?> entries) {
      for (Object entry : entries) {
        if (entry instanceof Map<?, ?> it
            && it.get("label") instanceof String label
            && it.get("solver") instanceof String solver
            && it.get("build") instanceof String build) {
          byLabel.put(label, new Contestant(label, solver, build));
        }
      }
    }
    for (Contestant solver : named) {
      Contestant earlier = byLabel.put(solver.label(), solver);
      if (earlier != null && !earlier.equals(solver) && !earlier.build().isEmpty()) {
        listener.warning(
            solver.label()
                + " has changed since its last runs, so it runs again; to compare two"
                + " builds, give each a label, as in new=./mine");
      }
    }
    List<Contestant> all = new ArrayList<>(byLabel.values());
    FormatFile.COMPARE.write(
        path, Map.of("solvers", all.stream().map(it -> it.row().asMap()).toList()), true);
    return all;
  }

  void writeCsv(String name, List<String> columns, List<Fields> rows) throws IOException {
    Drafts.write(
        path.resolve(name),
        out -> {
          RowWriter csv = RowFormat.CSV.open(columns, out);
          for (Fields row : rows) {
            csv.write(row);
          }
          csv.finish();
        });
  }
}
