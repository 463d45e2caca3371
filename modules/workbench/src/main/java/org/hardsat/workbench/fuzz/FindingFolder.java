package org.hardsat.workbench.fuzz;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.testkit.calls.SolverFault.Kind;
import org.hardsat.store.Drafts;
import org.hardsat.store.Lock;

/** The folder of a fuzzing run, and the names in it, such as {@code crash-2.cnf}. */
final class FindingFolder implements Closeable {
  private final Path folder;
  private final Lock lock;
  private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);

  /** Takes a folder. The findings of an earlier run are removed if forced, and else refused. */
  FindingFolder(Path folder, boolean force) throws IOException {
    this.folder = folder;
    lock = Lock.ofFolder(folder, () -> Drafts.deleteIn(folder, FindingFolder::isFinding));
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> earlier =
          files.filter(file -> isFinding(String.valueOf(file.getFileName()))).sorted().toList();
      if (!earlier.isEmpty() && !force) {
        throw new HardsatException(
            earlier.get(0)
                + " is from an earlier run; choose another output folder, or replace the findings"
                + " with the option force");
      }
      for (Path file : earlier) {
        Files.delete(file);
      }
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static boolean isFinding(String name) {
    return Arrays.stream(Kind.values()).anyMatch(kind -> name.matches(kind.word() + "-\\d+\\.cnf"));
  }

  /** Returns the next name for a kind of failure. */
  Path newFile(Kind kind) {
    return folder.resolve(kind.word() + "-" + counts.merge(kind, 1, Integer::sum) + ".cnf");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
