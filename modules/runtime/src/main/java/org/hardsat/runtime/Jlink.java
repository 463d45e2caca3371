package org.hardsat.runtime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hardsat.cnf.HardsatException;

/**
 * The linker of a JDK. It is a program and not a library here, as an image has none of its own.
 *
 * @param program its path
 * @param release the feature release of its JDK
 */
record Jlink(Path program, int release) {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  /** Finds it in the running JDK, else by {@code JAVA_HOME} or the {@code PATH}. */
  static Jlink find() throws IOException {
    List<Path> folders = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin")));
    Optional.ofNullable(System.getenv("JAVA_HOME"))
        .ifPresent(home -> folders.add(Path.of(home, "bin")));
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      folders.add(Path.of(folder));
    }
    int least = Runtime.version().feature();
    for (Path folder : folders) {
      if (Files.isExecutable(folder.resolve("jlink"))) {
        Path program = folder.resolve("jlink").toRealPath();
        Path facts = program.resolveSibling("../release");
        Matcher version = VERSION.matcher(Files.exists(facts) ? Files.readString(facts) : "");
        int release = version.find() ? Integer.parseInt(version.group(1)) : least;
        if (release >= least) {
          return new Jlink(program, release);
        }
      }
    }
    throw new HardsatException(
        "cannot find jlink; install a JDK " + least + " or later, or set JAVA_HOME to one");
  }

  /** Links modules, from a folder of jars and from the JDK, into a new folder. */
  void link(Path jars, Collection<String> modules, Path image, ToolRunner tool) throws IOException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"));
    command.addAll(List.of("--module-path", jars.toString(), "--output", image.toString()));
    command.addAll(List.of("--add-modules", String.join(",", modules)));
    command.addAll(List.of("--no-header-files", "--no-man-pages", "--strip-java-debug-attributes"));
    command.add(release >= 21 ? "--compress=zip-6" : "--compress=2");
    Optional<String> failure = tool.failureOf(command);
    if (failure.isPresent()) {
      throw new HardsatException(
          program
              + " failed: "
              + failure.get()
              + (failure.get().contains("java.base") ? "; install the JDK's jmods" : ""));
    }
  }
}
