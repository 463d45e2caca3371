package org.hardsat.runtime;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes modules as the jars that jlink takes. */
final class ModuleJars {
  /** What speaks of the jar that a module came in, and would be untrue of the new one. */
  private static final Pattern OF_THE_JAR =
      Pattern.compile("META-INF/(MANIFEST\\.MF|[^/]+\\.(SF|RSA|DSA|EC)|(maven|versions)/.*)");

  private ModuleJars() {}

  /** Writes a jar for each module into a folder. */
  static void write(List<ModuleGraph.Node> nodes, ModuleInfo info, Path folder) throws IOException {
    // Resources make a package too, and no two modules may share one: the first gets them all.
    Map<String, ModuleFiles> owners = new HashMap<>();
    for (ModuleGraph.Node node : nodes) {
      node.part().descriptor().packages().forEach(name -> owners.put(name, node.part()));
    }
    Map<String, SortedMap<String, byte[]>> jars = new TreeMap<>();
    for (ModuleGraph.Node node : nodes) {
      ModuleFiles part = node.part();
      part.files().keySet().removeIf(OF_THE_JAR.asMatchPredicate());
      for (Map.Entry<String, byte[]> file : part.files().entrySet()) {
        String name = ModuleFiles.packageOf(file.getKey());
        ModuleFiles owner = isPackage(name) ? owners.computeIfAbsent(name, unused -> part) : part;
        jars.computeIfAbsent(owner.name(), unused -> new TreeMap<>())
            .putIfAbsent(file.getKey(), file.getValue());
      }
    }
    for (ModuleGraph.Node node : nodes) {
      String name = node.part().name();
      SortedMap<String, byte[]> files = jars.getOrDefault(name, new TreeMap<>());
      Set<String> packages =
          new TreeSet<>(files.keySet().stream().map(ModuleFiles::packageOf).toList());
      packages.removeIf(candidate -> !isPackage(candidate));
      files.put("module-info.class", info.of(node, packages));
      jar(files, folder.resolve(name + ".jar"));
    }
  }

  private static boolean isPackage(String name) {
    if (name.isEmpty() || name.contains("-")) {
      return false;
    }
    try {
      ModuleDescriptor.newModule("probe").packages(Set.of(name));
      return true;
    } catch (IllegalArgumentException illegal) {
      return false;
    }
  }

  static void jar(Map<String, byte[]> files, Path jar) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
  }
}
