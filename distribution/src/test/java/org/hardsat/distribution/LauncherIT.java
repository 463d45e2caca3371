package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code ./hardsat} in a tree of its own, where a script that hands over this build stands for
 * Maven.
 */
class LauncherIT {
  @TempDir private Path temp;

  private final Map<String, String> environment = new HashMap<>();
  private Path root;

  @BeforeEach
  void layOutAClone() throws Exception {
    root = temp.resolve("clone");
    for (String folder : List.of("modules/x/src", "plugins", "all", "distribution/target")) {
      Files.createDirectories(root.resolve(folder));
    }
    Files.createFile(root.resolve("pom.xml"));
    Tools.run(root, "cp", "-R", Run.ROOT.resolve("hardsat"), Run.ROOT.resolve("native"), ".")
        .succeeded();
    Files.createSymbolicLink(temp.resolve("link"), temp.relativize(root.resolve("hardsat")));
    environment.put("PATH", temp.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
  }

  @Test
  void itBuildsOnceThenOnlyAfterAChange() throws Exception {
    environment.put("JAVA_HOME", Tools.JDK.toString());
    environment.put("MODULES", Child.MODULES.toString());
    Tools.script(
        temp.resolve("bin/mvn"),
        """
        echo "$*" >goals
        if [ -e modules/x/src/broken ]; then echo 'does not compile'; exit 1; fi
        if [ -e modules/x/src/slow ]; then sleep 600; fi
        cp -R "$MODULES" distribution/target/
        """);

    String job = "gen uniform -n 20 -m 80 --where sat --seed 1";
    Run first = launch(job);
    assertThat(first.succeeded()).isEqualTo(Run.of(job).succeeded());
    assertThat(first.err()).startsWith("hardsat: building");
    assertThat(root.resolve(".build/current")).isDirectoryContaining("glob:**.jsa");
    assertThat(launch(job)).isEqualTo(Run.of(job));

    Files.createFile(root.resolve("modules/x/src/broken"));
    Run broken = launch(job);
    assertThat(broken.code()).isEqualTo(1);
    assertThat(broken.err()).contains("does not compile", "the build failed");

    Files.move(root.resolve("modules/x/src/broken"), root.resolve("modules/x/src/slow"));
    List<Path> builds = Tools.list(root.resolve(".build"));
    Child building = start(job);
    Signals.await(building, () -> building.process().descendants().anyMatch(LauncherIT::sleeps));
    List<ProcessHandle> below = building.process().descendants().toList();
    building.process().destroy();
    assertThat(building.finish().code()).isEqualTo(143);
    Signals.assertEnded(below);
    assertThat(Tools.list(root.resolve(".build"))).isEqualTo(builds);
    assertThat(root.resolve("goals")).content().endsWith("clean package\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CC",
        "CFLAGS",
        "CXX",
        "CXXFLAGS",
        "LDFLAGS",
        "CPATH",
        "C_INCLUDE_PATH",
        "CPLUS_INCLUDE_PATH",
        "LIBRARY_PATH",
        "HARDSAT_CADICAL"
      })
  void aVariableOfTheNativeBuildsCausesOneBuild(String name) throws Exception {
    buildWithStandIns("");
    environment.put(name, "cc -DOTHER");
    assertBuildsOnce();
    environment.remove(name);
    assertBuildsOnce();
  }

  @ParameterizedTest
  @CsvSource({"LIBRARY_PATH, %s/lib", "LDFLAGS, -s -L %s/lib", "CONDA_PREFIX, %s"})
  void installingOrUpgradingCadicalCausesOneBuild(String name, String value) throws Exception {
    Path prefix = temp.resolve("prefix");
    environment.put(name, value.formatted(prefix));
    buildWithStandIns("");
    Path library = Files.createDirectories(prefix.resolve("lib")).resolve("libcadical.a");
    // As from a package, each is older than the build.
    Files.setLastModifiedTime(Files.writeString(library, "one"), FileTime.fromMillis(1_000_000));
    assertBuildsOnce();
    Files.setLastModifiedTime(Files.writeString(library, "two"), FileTime.fromMillis(2_000_000));
    assertBuildsOnce();
    Files.setLastModifiedTime(library, FileTime.fromMillis(3_000_000));
    assertThat(launch("").err()).isEmpty();
  }

  @Test
  void anotherCompilerOnThePathCausesOneBuild() throws Exception {
    buildWithStandIns("");
    Tools.script(temp.resolve("bin/c++"), "");
    assertBuildsOnce();
  }

  @Test
  void aCondaEnvironmentWithoutCadicalCausesNoBuild() throws Exception {
    buildWithStandIns("");
    environment.put("CONDA_PREFIX", temp.toString());
    environment.put("PATH", temp + File.pathSeparator + environment.get("PATH"));
    assertThat(launch("").err()).isEmpty();
  }

  @Test
  void theLastBuildStaysWhereNoneCanBeMade() throws Exception {
    buildWithStandIns("");
    Files.delete(temp.resolve("bin/mvn"));
    Tools.script(temp.resolve("bin/find"), "");
    Tools.script(temp.resolve("bin/bash"), "exec /bin/bash \"$@\"");
    Tools.script(temp.resolve("bin/readlink"), "echo clone/hardsat");
    environment.put("PATH", temp.resolve("bin").toString());
    Run withoutMaven = launch("");
    assertThat(withoutMaven.succeeded()).isEqualTo("ran\n");
    assertThat(withoutMaven.err()).contains("keeping the last build", "needs mvn");
    Files.delete(temp.resolve("bin/cc"));
    assertThat(launch("")).isEqualTo(new Run(0, "ran\n", ""));
  }

  @Test
  void aBuildSaysWhatItLeftOutAndHowToGetIt() throws Exception {
    environment.put("CC", "false");
    String natives = "sh native/bitset/build out && sh native/cadical/build out/lib.so out";
    assertThat(buildWithStandIns(natives).lines())
        .anyMatch(line -> line.matches("hardsat: .* bitset is left out.*apt install gcc.*"))
        .anyMatch(line -> line.matches("hardsat: .* cadical is left out.*"));
  }

  /** Once it is unset, BASH_CMDS is as unknown as it is to bash 3.2. */
  @Test
  void itFindsJavaWithoutTheVariablesOfBash4() throws Exception {
    Path start = Files.writeString(temp.resolve("start"), "unset BASH_CMDS BASH_ALIASES BASHPID");
    environment.put("BASH_ENV", start.toString());
    assertThat(buildWithStandIns("")).startsWith("hardsat: building");
  }

  /** Makes a first build with scripts for Java and the compiler too, and returns its messages. */
  private String buildWithStandIns(String build) throws Exception {
    environment.put("JAVA_HOME", "");
    Tools.script(temp.resolve("bin/java"), "case $* in *StartupJobs*) exit 1 ;; esac; echo ran");
    Files.setLastModifiedTime(temp.resolve("bin/java"), FileTime.fromMillis(0));
    Tools.script(temp.resolve("bin/cc"), "");
    Tools.script(temp.resolve("bin/mvn"), "mkdir -p distribution/target/lib\n" + build);
    Run first = launch("");
    assertThat(first.succeeded()).isEqualTo("ran\n");
    return first.err();
  }

  private void assertBuildsOnce() throws Exception {
    assertThat(launch("").err()).startsWith("hardsat: building, as a compiler");
    assertThat(launch("")).isEqualTo(new Run(0, "ran\n", ""));
  }

  private static boolean sleeps(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("sleep 600");
  }

  private Run launch(String words) throws Exception {
    return start(words).finish();
  }

  private Child start(String words) throws Exception {
    ProcessBuilder command = Tools.withDefaultCompilers(Tools.command(temp.resolve("link"), words));
    command.environment().putAll(environment);
    return Child.start(command, temp);
  }
}
