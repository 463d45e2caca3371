package org.hardsat.engine.folder;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.recipe.Streams;
import org.hardsat.store.FormulaFolders;
import org.hardsat.store.PlainFiles;

/** Decides whether a locked folder may hold a dataset, and makes {@code dataset.json} say so. */
public final class FolderGuard {
  private FolderGuard() {}

  /** Starts a dataset, or accepts the one that is there if it has the same recipe. */
  public static DatasetDescription open(
      DatasetLayout layout, Map<?, ?> recipe, OptionalLong seed, Destination output)
      throws IOException {
    if (!PlainFiles.taken(layout.description())) {
      refuseOthersFiles(layout, output);
      return start(
          layout, DatasetDescription.of(recipe, seed.orElseGet(Streams::drawSeed), output));
    }
    DatasetDescription found = DatasetDescription.read(layout.folder()).orElse(null);
    if (found == null) {
      refuse(output, layout.description() + " is damaged");
      return start(
          layout, DatasetDescription.of(recipe, seed.orElseGet(Streams::drawSeed), output));
    }
    Optional<String> difference =
        found.differenceFrom(DatasetDescription.of(recipe, seed.orElse(found.seed()), output));
    if (difference.isPresent()) {
      refuse(
          output,
          layout.folder() + " holds a dataset of a different recipe (" + difference.get() + ")");
      layout.deleteInstances();
      return start(
          layout, DatasetDescription.of(recipe, seed.orElseGet(Streams::drawSeed), output));
    }
    if (output.isCertified() && !found.certify()) {
      found = found.certified();
      found.write(layout.folder(), true);
    }
    return found;
  }

  /** The description comes last: until then, a kill leaves nothing that passes for this recipe. */
  private static DatasetDescription start(DatasetLayout layout, DatasetDescription description)
      throws IOException {
    PlainFiles.deleteAll(layout.parts());
    Files.deleteIfExists(layout.manifest());
    description.write(layout.folder(), false);
    return description;
  }

  private static void refuseOthersFiles(DatasetLayout layout, Destination output)
      throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(layout.folder())) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (couldPassForOurs(name)) {
          refuse(output, layout.folder() + " is no dataset, and already holds " + name);
        }
      }
    }
  }

  private static boolean couldPassForOurs(String name) {
    return FormulaFolders.isFormula(name)
        || name.endsWith(".cert")
        || name.equals("manifest.jsonl")
        || name.equals(".parts");
  }

  static void refuse(Destination output, String reason) {
    if (!output.isForced()) {
      throw new HardsatException(
          reason + "; choose another folder, or overwrite with Output.force()");
    }
  }
}
