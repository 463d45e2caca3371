package org.hardsat.runner.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hardsat.cnf.HardsatException;

/** Starts the very build that is running, so that no node builds or picks up another. */
final class LaunchCommand {
  private static final String MODULE = "org.hardsat.cli";
  private static final String MAIN = MODULE + ".Main";

  private LaunchCommand() {}

  /** Returns the words before the arguments of a {@code hardsat} command. */
  static List<String> command() {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:-UsePerfData", "-Xss8m", "-XX:MaxRAMPercentage=75"));
    if (!choosesCollector()) {
      words.add("-XX:+UseSerialGC");
    }
    Pattern.compile("\\s+")
        .splitAsStream(variable("HARDSAT_JAVA_OPTS"))
        .filter(option -> !option.isEmpty())
        .forEach(words::add);
    if (ModuleLayer.boot().findModule(MODULE).isPresent()) {
      if (ModuleLayer.boot().findModule("com.sun.jna").isPresent()) {
        words.add("--enable-native-access=com.sun.jna");
      }
      // A linked runtime has no module path.
      String modules = System.getProperty("jdk.module.path");
      words.addAll(
          modules == null
              ? List.of()
              : List.of("--module-path", modules, "--add-modules=ALL-DEFAULT"));
      words.addAll(List.of("--module", MODULE + "/" + MAIN));
    } else if (ClassLoader.getSystemResource(MAIN.replace('.', '/') + ".class") != null) {
      words.addAll(List.of("--class-path", System.getProperty("java.class.path"), MAIN));
    } else {
      throw new HardsatException(
          "the tasks need hardsat's command line; depend on hardsat-cli, or give"
              + " slurm:launcher=PATH");
    }
    return words;
  }

  /** Two collectors would be an error. */
  private static boolean choosesCollector() {
    return List.of("HARDSAT_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS").stream()
        .anyMatch(name -> variable(name).matches("(?s).*\\+Use\\w*GC.*"));
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "");
  }
}
