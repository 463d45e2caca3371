package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
}
