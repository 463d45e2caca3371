package org.hardsat.runner.slurm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hardsat.cnf.HardsatException;

/**
 * The words before the arguments of a {@code hardsat} command.
 *
 * @param program a launcher, which reads {@code HARDSAT_JAVA_OPTS} itself, or java with its options
 * @param main for java, the words that follow those of that variable; empty for a launcher
 */
record LaunchCommand(List<String> program, List<String> main) {
  private static final String MODULE = "org.hardsat.cli";
  private static final String MAIN = MODULE + ".Main";

  static LaunchCommand ofLauncher(String path) {
    return new LaunchCommand(List.of(path), List.of());
  }

  /** Starts the very build that is running, so that no node builds or picks up another. */
  static LaunchCommand ofThisJvm(Map<String, String> environment) {
    Path bin = Path.of(System.getProperty("java.home"), "bin");
    boolean isModule = ModuleLayer.boot().findModule(MODULE).isPresent();
    // A linked runtime has no module path.
    String modules = System.getProperty("jdk.module.path");
    if (isModule && modules == null && Files.isExecutable(bin.resolve("hardsat"))) {
      // An image's launcher knows where its native libraries are, so no node has to unpack them.
      return ofLauncher(bin.resolve("hardsat").toString());
    }
    List<String> java = new ArrayList<>(List.of(bin.resolve("java").toString()));
    java.addAll(List.of("-XX:-UsePerfData", "-Xss8m", "-XX:MaxRAMPercentage=75"));
    if (!choosesCollector(environment)) {
      java.add("-XX:+UseSerialGC");
    }
    if (isModule) {
      if (ModuleLayer.boot().findModule("com.sun.jna").isPresent()) {
        java.add("--enable-native-access=com.sun.jna");
      }
      if (modules != null) {
        java.addAll(List.of("--module-path", modules, "--add-modules=ALL-DEFAULT"));
      }
      return new LaunchCommand(java, List.of("--module", MODULE + "/" + MAIN));
    }
    if (ClassLoader.getSystemResource(MAIN.replace('.', '/') + ".class") != null) {
      return new LaunchCommand(
          java, List.of("--class-path", System.getProperty("java.class.path"), MAIN));
    }
    throw new HardsatException(
        "the tasks need hardsat's command line; depend on hardsat-cli, or give"
            + " slurm:launcher=PATH");
  }

  /** Two collectors would be an error. */
  private static boolean choosesCollector(Map<String, String> environment) {
    return Stream.of("HARDSAT_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")
        .anyMatch(name -> environment.getOrDefault(name, "").matches("(?s).*\\+Use\\w*GC.*"));
  }
}
