package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own shows of studies. */
class StudyIT {
  @TempDir Path folder;

  @Test
  void aKilledRunResumesToTheSameBytes() throws Exception {
    Path study =
        Files.writeString(
            folder.resolve("study.toml"),
            """
            generator = "spence"
            measures = ["mu"]
            count = 300
            parameters.groups = [2, 3]
            plot = { x = "groups", y = "mu" }
            """);
    Child killed = Child.start(Child.hardsat("study run study.toml -o cut"), folder);
    while (killed.process().isAlive() && !holdsFormula("000020.cnf")) {
      Thread.sleep(5);
    }
    killed.process().destroyForcibly().waitFor();
    Child.start(Child.hardsat("study run study.toml -o cut"), folder).finish().succeeded();
    Run.of("study run", study, "-o", folder.resolve("whole")).succeeded();
    for (String name : List.of("results.csv", "summary.csv", "report.html")) {
      assertThat(folder.resolve("cut/" + name))
          .hasSameBinaryContentAs(folder.resolve("whole/" + name));
    }
  }

  private boolean holdsFormula(String name) {
    File[] datasets = folder.resolve("cut/data").toFile().listFiles();
    return datasets != null
        && Stream.of(datasets).anyMatch(dataset -> new File(dataset, name).exists());
  }

  @Test
  void genLoadsNothingOfStudies() throws Exception {
    ProcessBuilder gen = Child.hardsat("gen uniform -n 9 -m 9 --seed 1");
    gen.command().add(1, "-verbose:class");
    assertThat(Child.start(gen, folder).finish().succeeded())
        .contains("org.hardsat.cli.make.GenCommand")
        .doesNotContain("org.hardsat.study", "org.tomlj", "org.hipparchus");
  }
}
