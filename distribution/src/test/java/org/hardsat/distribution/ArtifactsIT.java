package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hardsat.engine.Hardsat;
import org.junit.jupiter.api.Test;

/** The lists that speak of the build's artifacts are complete. */
class ArtifactsIT {
  @Test
  void everyBundledJarHasALicenceEntry() throws IOException {
    List<String> jars =
        Tools.list(Child.MODULES).stream()
            .map(jar -> jar.getFileName().toString().replaceFirst("-\\d[\\d.]*(-\\w+)?\\.jar$", ""))
            .filter(name -> !name.startsWith("hardsat-"))
            .toList();
    assertThat(Projects.all("`([\\w.-]+)`", Run.ROOT.resolve("THIRD-PARTY.md")))
        .as("the jars in THIRD-PARTY.md")
        .containsAll(jars);
  }

  @Test
  void theBomHasEveryLibrary() throws IOException {
    Path bom = Run.ROOT.resolve("bom/pom.xml");
    assertThat(Projects.all("<artifactId>(hardsat-.*)<", bom))
        .as("the artifacts in bom/pom.xml")
        .containsExactlyInAnyOrderElementsOf(
            Projects.modules().stream()
                .filter(module -> !module.equals("benchmark"))
                .map(Projects::artifactOf)
                .toList());
    assertThat(bom).content().contains("<version>" + Hardsat.version() + "<");
  }

  @Test
  void japicmpWatchesJustThePublicPackages() throws IOException {
    Path pom = Run.ROOT.resolve("pom.xml");
    List<String> packages = new ArrayList<>();
    Set<String> artifacts = new HashSet<>();
    for (String module : Projects.modules()) {
      Path info = Run.ROOT.resolve(module + "/src/main/java/module-info.java");
      for (String name :
          Files.exists(info) ? Projects.all("exports ([\\w.]+);", info) : List.<String>of()) {
        packages.add(name);
        artifacts.add(Projects.artifactOf(module));
      }
    }
    assertThat(Projects.all("<include>(.*)<", pom))
        .as("japicmp's packages")
        .containsExactlyInAnyOrderElementsOf(packages);
    assertThat(Projects.all("<includeModule>(.*)<", pom))
        .as("japicmp's modules")
        .containsExactlyInAnyOrderElementsOf(artifacts);
  }
}
