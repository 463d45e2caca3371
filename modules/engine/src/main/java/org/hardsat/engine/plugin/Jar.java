package org.hardsat.engine.plugin;

import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.registry.Providers;
import org.hardsat.store.Failures;

/**
 * One module on the plugin path.
 *
 * @param file a jar, or a folder of classes
 * @param module what the JDK read from it
 */
record Jar(Path file, ModuleReference module) {
  /**
   * Reads a module.
   *
   * @throws HardsatException whose message is the cause
   */
  static Jar read(Path file) {
    if (!Files.exists(file)) {
      throw new HardsatException("no such file or folder");
    } else if (!Files.isReadable(file)) {
      throw new HardsatException("permission denied");
    } else if (!Files.isDirectory(file) && !file.toString().endsWith(".jar")) {
      throw new HardsatException(
          "it is not a jar; name a .jar file or a folder of them. A native solver is named with"
              + " Builder.solver()");
    }
    try {
      return new Jar(file, ModuleFinder.of(file).findAll().iterator().next());
    } catch (FindException | SecurityException e) {
      throw new HardsatException(explain(Providers.rootOf(e)), e);
    }
  }

  private static String explain(Throwable cause) {
    String reason = Failures.reason(cause);
    if (cause instanceof ZipException) {
      return "it is not a jar, or it is cut off (" + reason + ")";
    } else if (reason.startsWith("Unsupported major.minor")) {
      return "it was compiled for a later Java than this one; compile it with --release "
          + Runtime.version().feature();
    }
    return "it is no module: " + reason;
  }

  ModuleDescriptor descriptor() {
    return module.descriptor();
  }

  String name() {
    return descriptor().name();
  }

  /** Returns whether it provides anything to hardsat; if not, it is a library. */
  boolean isPlugin() {
    return descriptor().provides().stream()
        .map(ModuleDescriptor.Provides::service)
        .anyMatch(
            type -> type.startsWith("org.hardsat.") || type.equals("com.google.inject.Module"));
  }
}
