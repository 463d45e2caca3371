package org.hardsat.workbench.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Listener;
import org.hardsat.extension.Fields;
import org.hardsat.store.Failures;
import org.hardsat.store.FormatFile;
import org.hardsat.store.FormulaFolders;
import org.hardsat.store.InOrder;

/**
 * A formula in a comparison.
 *
 * @param file as the user named it
 * @param formula its hash and number of variables, by which stored runs know it wherever it lies
 * @param copy how many earlier files hold the same formula
 */
record ComparedFile(Path file, String formula, long copy) {
  /** Reads all formulas under some paths. Each that cannot be read is a failure, and left out. */
  static List<ComparedFile> under(List<Path> paths, Hardsat engine, int jobs, Listener listener) {
    List<Path> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      FormulaFolders.walk(
          path,
          (file, shortName) -> {
            if (seen.add(file.toAbsolutePath().normalize())) {
              files.add(file);
            }
          },
          (folder, problem) -> listener.failure(folder + ": " + problem),
          listener::warning);
    }
    List<ComparedFile> found = new ArrayList<>();
    Map<String, Long> copies = new HashMap<>();
    InOrder.<Runnable>run(
        files.size(),
        jobs,
        position -> {
          Path file = files.get((int) position);
          try {
            String formula = identity(readAgainAndAgain(file, engine));
            return () ->
                found.add(
                    new ComparedFile(file, formula, copies.merge(formula, 1L, Long::sum) - 1));
          } catch (HardsatException | OutOfMemoryError e) {
            Failures.stopIfInterrupted();
            return () -> listener.failure(Failures.of(file.toString(), e));
          }
        },
        (result, position) -> result.run());
    return found;
  }

  private static Formula readAgainAndAgain(Path file, Hardsat engine) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new HardsatException("each solver must read it, which a pipe does not allow; save it");
    }
    return engine.read(file);
  }

  private static String identity(Formula formula) {
    return GbdHash.of(formula) + "/" + formula.vars();
  }

  static ComparedFile from(Fields row) {
    return new ComparedFile(
        Path.of(row.getText("file").orElseThrow()),
        row.getText("formula").orElseThrow(),
        row.getLong("copy").orElseThrow());
  }

  Fields row() {
    return Fields.of("file", file.toString()).with("formula", formula).with("copy", copy);
  }

  Formula read(Hardsat engine) {
    Formula read = engine.read(file);
    if (!identity(read).equals(formula)) {
      throw new HardsatException(file + " has changed during the comparison; run it again");
    }
    return read;
  }

  String hash() {
    return formula.substring(0, formula.indexOf('/'));
  }

  Path folder() {
    return file.toAbsolutePath().normalize().resolveSibling("");
  }

  /** Returns the family that made a dataset, or else the name of a folder. */
  static String familyIn(Path folder) {
    return FormatFile.DATASET
        .read(folder)
        .flatMap(
            json ->
                Optional.ofNullable(
                    json.get("recipe") instanceof Map<?, ?> it ? it.get("family") : null))
        .map(family -> family.toString().split(":", -1)[0])
        .orElse(String.valueOf(folder.getFileName()));
  }
}
