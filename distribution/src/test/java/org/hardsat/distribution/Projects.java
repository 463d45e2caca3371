package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hardsat.engine.Hardsat;

/**
 * Builds Maven projects outside the tree, offline, against a repository of this build's artifacts.
 */
final class Projects {
  static final String JVM_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Path folder;
  private final Path repository;

  /** Lays out a repository in a folder. All but our group are links into the build's own. */
  Projects(Path folder) throws IOException {
    this.folder = folder;
    repository = folder.resolve("repository");
    Path group = Files.createDirectories(repository.resolve("org/hardsat"));
    Path cache = Path.of(System.getProperty("maven.repository"));
    for (String parent : List.of("", "org")) {
      for (Path cached : Tools.list(cache.resolve(parent))) {
        Path link = repository.resolve(cache.relativize(cached));
        if (Files.notExists(link)) {
          Files.createSymbolicLink(link, cached);
        }
      }
    }
    install(Run.ROOT, "hardsat-parent", group);
    for (String module : modules()) {
      install(Run.ROOT.resolve(module), artifactOf(module), group);
    }
  }

  /** Removes the links, so that no cleaner is led into the build's own repository. */
  void unlink() throws IOException {
    for (String parent : List.of("", "org")) {
      for (Path entry : Tools.list(repository.resolve(parent))) {
        if (Files.isSymbolicLink(entry)) {
          Files.delete(entry);
        }
      }
    }
  }

  /** Returns the folders of the build's modules. */
  static List<String> modules() throws IOException {
    return all("<module>(.*)</module>", Run.ROOT.resolve("pom.xml"));
  }

  static String artifactOf(String module) {
    return "hardsat-" + module.replaceFirst(".*/", "").replace('.', '-');
  }

  /** Returns the first group of each match in a file. */
  static List<String> all(String regex, Path file) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static void install(Path module, String artifact, Path group) throws IOException {
    Path target = Files.createDirectories(group.resolve(artifact).resolve(Hardsat.version()));
    String name = artifact + "-" + Hardsat.version();
    Files.copy(module.resolve("pom.xml"), target.resolve(name + ".pom"));
    Path jar = module.resolve("target/" + name + ".jar");
    if (Files.exists(jar)) {
      Files.copy(jar, target.resolve(name + ".jar"));
    }
  }

  /** Returns the command that starts Maven on this repository. */
  List<String> maven() {
    return List.of(
        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
        "-B",
        "-q",
        "-o",
        // The cache notes which mirror each file came from, which this Maven may not know.
        "-Daether.enhancedLocalRepository.trackingFilename=unused",
        "-Dmaven.repo.local=" + repository);
  }

  /** Copies a project out of the tree, packages it, and returns its folder {@code target}. */
  Path build(String project) throws Exception {
    Path source = Run.ROOT.resolve(project);
    Path copy = Files.createDirectory(folder.resolve(source.getFileName().toString()));
    Tools.run(folder, "cp", "-R", source.resolve("pom.xml"), source.resolve("src"), copy)
        .succeeded();
    ProcessBuilder maven = new ProcessBuilder(new ArrayList<>(maven()));
    maven.command().add("package");
    maven.environment().put("JAVA_HOME", Tools.JDK.toString());
    maven.environment().put("MAVEN_OPTS", JVM_OPTIONS);
    Run run = Child.start(maven, copy).finish();
    assertThat(run.code()).as(run.out() + run.err()).isZero();
    return copy.resolve("target");
  }
}
