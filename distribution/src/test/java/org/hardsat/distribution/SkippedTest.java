package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code .ci/skipped} lets a skipped test pass only for a good reason. */
class SkippedTest {
  @TempDir private Path temp;

  @BeforeEach
  void needsPython() {
    assumeTrue(Tools.isOnPath("python3"), "needs python3");
  }

  @ParameterizedTest
  @CsvSource({
    "needs minisat, 3, false, 1",
    "needs minisat, 3, true, 1",
    "assumption is not true, 3, false, 1",
    "assumption is not true, 2, false, 0",
    "assumption is not true, 2, true, 1",
    "Environment variable [HARDSAT_KISSAT_LIBRARY] does not exist, 3, true, 0",
    "this CPU lacks AVX-512, 3, true, 0"
  })
  void aSkipIsJudgedByItsCause(String reason, int line, boolean hasData, int code)
      throws Exception {
    Path module = temp.resolve("plugins/kissat");
    Files.writeString(
        Files.createDirectories(module.resolve("src/test/java")).resolve("KissatTest.java"),
        """
        Path data = Run.SHARED.resolve("satlib");
        assumeTrue(Files.isDirectory(data));
        assumeTrue(hasTool());
        """);
    Files.writeString(
        Files.createDirectories(module.resolve("target/failsafe-reports")).resolve("TEST-a.xml"),
        """
        <testsuite>
          <testcase name="ran" classname="KissatTest"/>
          <testcase name="didNot" classname="KissatTest"><skipped>Assumption failed: %s
            at org.junit.jupiter.api.Assumptions.assumeTrue(Assumptions.java:71)
            at org.hardsat.kissat@1/org.hardsat.KissatTest.didNot(KissatTest.java:%d)
          </skipped></testcase>
        </testsuite>
        """
            .formatted(reason, line));
    if (hasData) {
      Files.createDirectory(temp.resolve("data"));
    }
    Run run = judge();
    assertThat(run.code()).as(run.err()).isEqualTo(code);
    assertThat(run.err().contains("KissatTest didNot")).isEqualTo(code == 1);
  }

  @Test
  void noReportIsNoPass() throws Exception {
    Run run = judge();
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("no report");
  }

  private Run judge() throws Exception {
    return Tools.run(temp, Run.ROOT.resolve(".ci/skipped"), ". data");
  }
}
