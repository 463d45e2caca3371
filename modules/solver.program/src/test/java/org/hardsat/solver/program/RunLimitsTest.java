package org.hardsat.solver.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to misbehave has its status, with the reaper and without. */
@EnabledOnOs(OS.LINUX)
class RunLimitsTest {
  private static final RunLimits ROOMY = RunLimits.ofCpu(60);
  private static final String ANSWER = "echo 's UNSATISFIABLE'";

  @TempDir Path temp;
  @TempDir Path notes;
  private Optional<Reaper> reaper = Reaper.BUNDLED;

  @AfterEach
  void noFileIsLeft() {
    assertThat(temp).isEmptyDirectory();
  }

  private ProgramRun run(RunLimits limits, boolean saysWhenReady, String... command) {
    return new Program(new SolverCommand(List.of(command)), temp, reaper, saysWhenReady)
        .run(Formula.of(2, new int[] {1, 2}), limits, Deadline.none());
  }

  private ProgramRun run(String script, RunLimits limits) {
    return run(limits, false, "sh", "-c", script, "{input}");
  }

  private void assertEnds(String script, RunLimits limits, RunStatus status, String detail) {
    ProgramRun run = run(script, limits);
    assertThat(run.status()).as(run.detail()).isEqualTo(status);
    assertThat(run.detail()).contains(detail);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachFaultHasItsStatus(boolean reaped) {
    reaper = reaper.filter(unused -> reaped);
    String spin = "trap '' TERM INT XCPU; while :; do :; done";
    assertEnds(ANSWER, ROOMY, RunStatus.SOLVED, "");
    assertEnds("echo 's SATISFIABLE'; echo v -1 -2 0", ROOMY, RunStatus.WRONG, "clause 1 false");
    assertEnds("echo 's UNKNOWN'", ROOMY, RunStatus.UNKNOWN, "gave up");
    assertEnds("kill -SEGV $$", ROOMY, RunStatus.CRASH, "signal 11");
    assertEnds("echo hello", ROOMY, RunStatus.RUBBISH, "no 's' line");
    assertEnds(spin, RunLimits.ofCpu(0.1).withWall(60), RunStatus.TIMEOUT, "processor time");
    assertEnds(
        "(" + spin + ") & wait", RunLimits.ofCpu(0.1).withWall(60), RunStatus.TIMEOUT, "processor");
    assertEnds("sleep 60", ROOMY.withWall(0.1), RunStatus.TIMEOUT, "on the clock");
    RunLimits small = new RunLimits(60, 60, 40 << 20, 1 << 20, 8);
    assertEnds("yes c", small, RunStatus.FLOOD, "over 1 MiB");
    assertEnds("yes >&2", small, RunStatus.FLOOD, "over 1 MiB");
    assertEnds("head -c 2000000 /dev/zero >{result}; sleep 60", small, RunStatus.FLOOD, "1 MiB");
    assertEnds("x=$(yes | head -c 90000000); sleep 60", small, RunStatus.MEMOUT, "over 40 MiB");
    assertEnds("for i in $(seq 12); do sleep 60 & done; wait", small, RunStatus.FORKS, "over 8");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aProgramThatCannotStartIsMissing(boolean reaped) throws IOException {
    reaper = reaper.filter(unused -> reaped);
    Path script = Files.writeString(notes.resolve("solver"), "#!/no/such/shell\n");
    assertThat(run(ROOMY, false, script.toString()).detail()).contains("not an executable");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    assertThat(run(ROOMY, false, script.toString()).status()).isEqualTo(RunStatus.MISSING);
  }

  @Test
  void aProcessThatDetachesItselfEndsWithTheRun() throws IOException {
    assumeTrue(reaper.isPresent(), "there is no C compiler");
    Path pid = notes.resolve("pid");
    String daemon = "(setsid sh -c 'echo $$ >" + pid + "; exec sleep 60' &); ";
    String await = "until [ -s " + pid + " ]; do :; done; ";
    assertThat(run(daemon + await + ANSWER, ROOMY).status()).isEqualTo(RunStatus.SOLVED);
    assertThat(ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))).isEmpty();
  }

  @Test
  void theCostIsThatOfAllProcessesAsTheShellCountsIt() throws IOException {
    assumeTrue(reaper.isPresent(), "there is no C compiler");
    Path times = notes.resolve("times");
    String work = "(x=$(yes | head -c 20000000)); sleep 0.2; ";
    RunCost cost = run(work + "times >" + times + "; " + ANSWER, ROOMY).cost();
    double counted = 0;
    for (String word : Files.readString(times).strip().split("\\s+", -1)) {
      counted += Double.parseDouble(word.replaceAll("0m|s", "").replace(',', '.'));
    }
    // The shell rounds each of its four figures down to a tick.
    assertThat(cost.cpu()).isPositive().isBetween(counted, counted + 0.06);
    assertThat(cost.wall()).isGreaterThan(0.2);
    assertThat(cost.mebibytes().orElseThrow()).isBetween(19.0, 200.0);
  }

  @Test
  void aStartUpDoesNotCount() {
    String script = "sleep 1.2; echo c ready; " + ANSWER;
    assertThat(run(ROOMY.withWall(1), true, "sh", "-c", script).status())
        .isEqualTo(RunStatus.SOLVED);
  }
}
