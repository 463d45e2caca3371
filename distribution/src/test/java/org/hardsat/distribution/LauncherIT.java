package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code ./hardsat} in a tree of its own, where a script that hands over this build stands for
 * Maven.
 */
class LauncherIT {
  @TempDir private Path temp;

  @Test
  void itBuildsOnceThenOnlyAfterAChange() throws Exception {
    Path root = temp.resolve("clone");
    for (String folder : List.of("modules/x/src", "plugins", "distribution/target", "../bin")) {
      Files.createDirectories(root.resolve(folder).normalize());
    }
    Files.createFile(root.resolve("pom.xml"));
    Path launcher = Files.copy(Run.ROOT.resolve("hardsat"), root.resolve("hardsat"));
    Files.createSymbolicLink(temp.resolve("link"), temp.relativize(launcher));
    Path maven =
        Files.writeString(
            temp.resolve("bin/mvn"),
            """
            #!/bin/sh
            echo "$*" >goals
            if [ -e modules/x/src/broken ]; then echo 'does not compile'; exit 1; fi
            if [ -e modules/x/src/slow ]; then sleep 600; fi
            cp -R "$MODULES" distribution/target/
            """);
    assertThat(maven.toFile().setExecutable(true)).isTrue();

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

  private static boolean sleeps(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("sleep 600");
  }

  private Run launch(String words) throws Exception {
    return start(words).finish();
  }

  private Child start(String words) throws Exception {
    ProcessBuilder command = Tools.command(temp.resolve("link"), words);
    command
        .environment()
        .put("PATH", temp.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    command.environment().put("JAVA_HOME", Tools.JDK.toString());
    command.environment().put("MODULES", Child.MODULES.toString());
    return Child.start(command, temp);
  }
}
