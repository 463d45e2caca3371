package org.hardsat.workbench.compare;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Listener;
import org.hardsat.extension.Fields;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.program.RunStatus;
import org.hardsat.store.Failures;
import org.hardsat.store.FormatFile;
import org.hardsat.store.InOrder;

/**
 * Finds out which formulas have a model, on other grounds than a solver's word: a model from any
 * run, else the formula's dataset, else hardsat's own search. What costs time goes into the
 * journal.
 */
final class Truths {
  /**
   * What is known of a formula.
   *
   * @param sat whether it has a model
   * @param basis how that is known, as in "its certificate"
   */
  record Truth(boolean sat, String basis) {}

  private final RunJournal journal;
  private final Comparison comparison;
  private final Listener listener;
  private final Map<Path, Map<String, Truth>> datasets = new HashMap<>();
  private final Map<String, Truth> byFormula = new HashMap<>();

  Truths(RunJournal journal, Comparison comparison, Listener listener) {
    this.journal = journal;
    this.comparison = comparison;
    this.listener = listener;
  }

  Optional<Truth> of(ComparedFile file) {
    return Optional.ofNullable(byFormula.get(file.formula()));
  }

  /** Settles what it can of the formulas on which these runs gave an answer. */
  void settle(List<RunGrid.Cell> cells) {
    Map<String, ComparedFile> doubted = new LinkedHashMap<>();
    for (RunGrid.Cell cell : cells) {
      Fields run = journal.find(cell.key()).orElseThrow();
      if (!run.getText("status").equals(Optional.of(RunStatus.SOLVED.word()))) {
        continue;
      }
      if (run.getBoolean("sat").orElseThrow()) {
        byFormula.putIfAbsent(
            cell.file().formula(), new Truth(true, "the model of " + cell.solver().label()));
      } else {
        doubted.putIfAbsent(cell.file().formula(), cell.file());
      }
    }
    doubted.keySet().removeAll(byFormula.keySet());
    doubted.values().removeIf(file -> isStored(file) || isInDataset(file));
    search(List.copyOf(doubted.values()));
  }

  private static Fields key(ComparedFile file) {
    return Fields.of("formula", file.formula());
  }

  private boolean isStored(ComparedFile file) {
    Fields check = journal.find(key(file)).orElse(Fields.empty());
    if (check.get("sat").orElse(null) instanceof Boolean sat) {
      byFormula.put(file.formula(), new Truth(sat, check.getText("basis").orElseThrow()));
    }
    return of(file).isPresent();
  }

  private boolean isInDataset(ComparedFile file) {
    Truth truth = datasets.computeIfAbsent(file.folder(), this::claimsOf).get(file.hash());
    if (truth != null) {
      journal.add(key(file).with("sat", truth.sat()).with("basis", truth.basis()));
    }
    return isStored(file);
  }

  /** Returns what a dataset says of each hash, and nothing for another folder. */
  private Map<String, Truth> claimsOf(Path folder) {
    Map<String, Truth> claims = new HashMap<>();
    try {
      Map<String, ?> description = FormatFile.DATASET.read(folder).orElse(null);
      if (description == null) {
        return claims;
      }
      boolean certified = description.get("certify") instanceof Boolean certify && certify;
      if (certified && !comparison.engine().build().verify(folder).passed()) {
        throw new HardsatException("it fails verify");
      }
      String basis = certified ? "its certificate" : "its manifest";
      RunJournal.read(
          folder.resolve("manifest.jsonl"),
          row -> {
            if (row.get("hash.gbd").orElse(null) instanceof String hash
                && row.get("sat").orElse(null) instanceof Boolean sat) {
              claims.put(hash, new Truth(sat, basis));
            }
          });
      return claims;
    } catch (HardsatException e) {
      Failures.stopIfInterrupted();
      listener.warning("no answer is checked against " + Failures.of(folder.toString(), e));
      return Map.of();
    }
  }

  private void search(List<ComparedFile> doubted) {
    double seconds = comparison.check().toMillis() / 1e3;
    List<ComparedFile> untried =
        doubted.stream()
            .filter(
                file ->
                    journal.find(key(file)).flatMap(it -> it.getDouble("searched")).orElse(0.0)
                        < seconds)
            .toList();
    Hardsat engine = comparison.engine().jobs(1).timeout(comparison.check()).build();
    InOrder.run(
        untried.size(),
        comparison.jobs(),
        position -> {
          ComparedFile file = untried.get((int) position);
          Outcome outcome = engine.solve(file.read(engine));
          journal.add(
              key(file)
                  .with(
                      "sat",
                      outcome instanceof Outcome.Unknown
                          ? null
                          : outcome instanceof Outcome.Satisfiable)
                  .with("basis", "hardsat's own search")
                  .with("searched", seconds));
          return file;
        },
        (file, position) -> {
          isStored(file);
          listener.progress(position + 1, untried.size());
        });
  }
}
