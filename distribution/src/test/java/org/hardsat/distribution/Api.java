package org.hardsat.distribution;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What a Java program may rely on, as lines of text. A line is a declaration, then {@code " | "}
 * and its traits, if it has any.
 *
 * <p>A later version must have each declaration with at least those traits. It may have more of
 * both, but for a new abstract method in a type that was {@code extensible}.
 *
 * @param traits the traits of each declaration
 */
record Api(SortedMap<String, Set<String>> traits) {
  /** The trait of a type that code outside its module can extend or implement. */
  static final String EXTENSIBLE = "extensible";

  /** Marks what a subtype must implement. It is the one trait that may be lost. */
  static final String ABSTRACT = "abstract";

  /** Marks a member that comes from the JDK, which differs by version and so is not stored. */
  static final String FROM_JDK = "from-jdk";

  /**
   * Reads compiled modules.
   *
   * @param artifacts the jar or the folder of classes of each, by its Maven group and artifact id
   */
  static Api of(Map<String, Path> artifacts) throws IOException {
    SortedMap<String, Set<String>> traits = new TreeMap<>();
    List<String> packages = new ArrayList<>();
    artifacts.forEach(
        (artifact, classes) -> {
          traits.put("artifact " + artifact, Set.of());
          for (ModuleReference reference : ModuleFinder.of(classes).findAll()) {
            ModuleDescriptor module = reference.descriptor();
            traits.put("artifact " + artifact + " is module " + module.name(), Set.of());
            for (Requires requires : module.requires()) {
              if (requires.modifiers().contains(Requires.Modifier.TRANSITIVE)) {
                traits.put(
                    "module " + module.name() + " requires transitive " + requires.name(),
                    requires.modifiers().contains(Requires.Modifier.STATIC)
                        ? Set.of()
                        : Set.of("at-run-time"));
              }
            }
            for (ModuleDescriptor.Exports exports : module.exports()) {
              if (!exports.isQualified()) {
                traits.put("module " + module.name() + " exports " + exports.source(), Set.of());
                packages.add(exports.source());
              }
            }
          }
        });
    String classPath =
        artifacts.values().stream()
                .map(classes -> classes + File.pathSeparator)
                .collect(Collectors.joining())
            + System.getProperty("java.class.path");
    traits.putAll(Declarations.of(packages, classPath));
    return new Api(traits);
  }

  /** Reads what {@link #lines} wrote. */
  static Api parse(List<String> lines) {
    SortedMap<String, Set<String>> traits = new TreeMap<>();
    for (String line : lines) {
      String[] parts = line.split(" \\| ", 2);
      traits.put(parts[0], parts.length == 1 ? Set.of() : Set.of(parts[1].split(" ", -1)));
    }
    return new Api(traits);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    traits.forEach(
        (declaration, its) -> {
          if (!its.contains(FROM_JDK)) {
            lines.add(
                declaration + (its.isEmpty() ? "" : " | " + String.join(" ", new TreeSet<>(its))));
          }
        });
    return lines;
  }

  /** Returns each way in which this version breaks a program written against that release. */
  List<String> breaks(Api release) {
    List<String> breaks = new ArrayList<>();
    release.traits.forEach(
        (declaration, promised) -> {
          Set<String> kept = traits.get(declaration);
          if (kept == null) {
            breaks.add("gone or changed: " + declaration);
            return;
          }
          for (String trait : promised) {
            if (!trait.equals(ABSTRACT) && !kept.contains(trait)) {
              breaks.add("no longer " + trait + ": " + declaration);
            }
          }
        });
    traits.forEach(
        (declaration, its) -> {
          String owner = declaration.substring(0, declaration.indexOf(' '));
          if (its.contains(ABSTRACT)
              && release.has(owner + " is a type", EXTENSIBLE)
              && !release.has(declaration, ABSTRACT)) {
            breaks.add("newly abstract: " + declaration);
          }
        });
    return breaks;
  }

  private boolean has(String declaration, String trait) {
    return traits.getOrDefault(declaration, Set.of()).contains(trait);
  }
}
