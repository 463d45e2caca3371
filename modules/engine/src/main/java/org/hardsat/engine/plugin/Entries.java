package org.hardsat.engine.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.store.Failures;

/** Finds the files of an entry of the plugin path. */
final class Entries {
  private Entries() {}

  /**
   * Returns the groups of files that belong together: a folder's jars, and those of each folder
   * directly in it.
   *
   * @throws HardsatException whose message is the cause
   */
  static List<List<Path>> groups(Path entry) {
    if (!Files.isDirectory(entry) || isCompiledModule(entry)) {
      return List.of(List.of(entry));
    }
    List<List<Path>> groups = new ArrayList<>();
    try {
      List<Path> jars = jars(entry);
      groups.add(jars);
      for (Path folder : children(entry)) {
        if (isCompiledModule(folder)) {
          // Beside a jar, these are the classes that a build made it from.
          groups.add(jars.isEmpty() ? List.of(folder) : List.of());
        } else if (Files.isDirectory(folder) && Files.isReadable(folder)) {
          groups.add(jars(folder));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new HardsatException(Failures.reason(e), e);
    }
    groups.removeIf(List::isEmpty);
    if (groups.isEmpty()) {
      throw new HardsatException("the folder holds no jar");
    }
    return groups;
  }

  private static boolean isCompiledModule(Path folder) {
    return Files.isRegularFile(folder.resolve("module-info.class"));
  }

  private static List<Path> jars(Path folder) throws IOException {
    return children(folder).stream()
        .filter(file -> file.toString().endsWith(".jar") && !Files.isDirectory(file))
        .filter(file -> !file.toString().matches(".*-(sources|javadoc|tests)\\.jar"))
        .toList();
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
          .sorted()
          .toList();
    }
  }
}
