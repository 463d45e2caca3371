package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code plugins check} on solvers that are right, wrong, missing, crashing and hanging. */
class PluginsCheckIT {
  private static final Path PARROT = Run.ROOT.resolve("plugins/solver.ipasir/src/test/c/parrot.c");

  @TempDir private Path temp;

  private String parrot(String answer) throws Exception {
    Path library = temp.resolve("parrot.so");
    return "ipasir:library="
        + Tools.library(
            library,
            "unistd.h",
            "-include",
            "unistd.h",
            "-include",
            "stdlib.h",
            "-DANSWER=" + answer,
            PARROT);
  }

  @Test
  void aWrongAnswerFailsItsChecks() throws Exception {
    Run run = Run.of("plugins check --rounds 0.01", parrot("20"));
    assertThat(run.failed(1)).containsPattern("failed \\d+ of \\d+ checks");
    assertThat(run.out()).contains("FAILED  odd formulas: ", "ok      ");
  }

  @Test
  void aCrashIsReportedWithItsPlaceAndLeavesNoLog() throws Exception {
    Run run =
        Child.start(Child.hardsat("plugins check", parrot("*(volatile int *)0")), temp).finish();
    assertThat(run.failed(1)).contains("crashed with SIGSEGV", "parrot.so", "were not run");
    assertThat(temp).isDirectoryNotContaining("glob:**hs_err*");
  }

  @Test
  void anAbortIsReported() throws Exception {
    assertThat(Run.of("plugins check", parrot("(abort(), 0)")).failed(1)).contains("signal 6");
  }

  @Test
  void aHangIsEnded() throws Exception {
    assertThat(Run.of("plugins check --timeout 0.5", parrot("(sleep(1000), 0)")).failed(1))
        .contains("it hangs", "odd formulas");
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aSolverThatCannotRunIsOneLine() {
    assertThat(Run.of("plugins check ipasir:library=no-such.so").failed(1)).contains("no-such.so");
    assertThat(Run.of("plugins check ipasir").failed(2)).contains("library");
    assertThat(Run.of("plugins check sat5j").failed(2)).contains("sat4j");
    assertThat(Run.of("plugins check").failed(2)).contains("SOLVER");
  }
}
