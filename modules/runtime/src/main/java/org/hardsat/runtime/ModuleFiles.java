package org.hardsat.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A module in memory, read from a jar, a folder or the running image alike.
 *
 * @param descriptor as the JDK read or derived it
 * @param files its classes and resources by name
 */
record ModuleFiles(ModuleDescriptor descriptor, SortedMap<String, byte[]> files) {
  static ModuleFiles read(ModuleReference module) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (ModuleReader reader = module.open();
        Stream<String> names = reader.list()) {
      for (String name : names.filter(name -> !name.endsWith("/")).toList()) {
        try (InputStream bytes = reader.open(name).orElseThrow()) {
          files.put(name, bytes.readAllBytes());
        }
      }
    }
    return new ModuleFiles(module.descriptor(), files);
  }

  String name() {
    return descriptor.name();
  }

  Stream<byte[]> classes() {
    return files.entrySet().stream()
        .filter(file -> file.getKey().endsWith(".class") && !file.getKey().startsWith("META-INF/"))
        .map(Map.Entry::getValue);
  }

  /** Returns the folder of a file as a package's name, which it may not be fit for. */
  static String packageOf(String file) {
    return file.substring(0, Math.max(0, file.lastIndexOf('/'))).replace('/', '.');
  }
}
