package org.hardsat.solver.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.OneShotSession;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Shell scripts stand in for solvers that misbehave. */
@DisabledOnOs(OS.WINDOWS)
class ProgramTest {
  @TempDir Path temp;
  @TempDir Path notes;

  @AfterEach
  void noFileIsLeft() {
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aFaultIsOneLine() {
    assertFails("echo 's UNSATISFIABLE'; kill -KILL $$", "was ended by signal 9;");
    assertFails("printf 'one\\nbad option\\n\\n' >&2; exit 1", "exit code 1 (bad option);");
    assertFails("echo hello", "printed no 's' line");
    assertFails("true {result}", "wrote no answer to {result}");
    assertFails("echo 's UNSATISFIABLE'; exit 10", "contradicted its answer with exit code 10");
    assertFails("echo 's UNKNOWN'", "gave up");
    assertFails("echo 's SATISFIABLE'; echo 'v -1 -2 0'", "makes clause 1 false");
    assertFails("yes 'v x'", "gave 'x' as a literal");
  }

  @Test
  void muchOutputAndStrayFilesDoNoHarm() {
    String script =
        "mkdir \"$0.d\"; : >\"$0.d/x\"; seq 200000; seq 200000 >&2; cat;"
            + " echo 's SATISFIABLE'; echo 'v 2 0'; exit 10";
    assertThat(run(script, Deadline.none()).findModel().orElseThrow().literals())
        .containsExactly(-1, 2);
  }

  @Test
  void aGrandchildThatKeepsThePipeOpenIsNotAwaited() throws IOException, InterruptedException {
    Path pids = notes.resolve("pids");
    String script = "sleep 100 & echo $! >'" + pids + "'; sleep 1; echo 's UNSATISFIABLE'";
    assertThat(run(script, Deadline.after(Duration.ofSeconds(50))))
        .isEqualTo(new Outcome.Unsatisfiable());
    assertEnded(pids, 1);
  }

  @Test
  void aTimeLimitEndsTheChildAndItsChildren() throws IOException, InterruptedException {
    Path pids = notes.resolve("pids");
    String script =
        "exec >'" + pids + "'; trap '' TERM; echo $$; (sleep 100 & echo $!; wait) & echo $!; wait";
    assertThatThrownBy(() -> run(script, Deadline.after(Duration.ofSeconds(1))))
        .isInstanceOf(DeadlineException.class);
    assertEnded(pids, 3);
  }

  @Test
  void anInterruptEndsTheChildAndItsChildren() throws Exception {
    Path pids = notes.resolve("pids");
    String script =
        "exec >'" + pids + "'; trap '' TERM; echo $$; (sleep 100 & echo $!; wait) & echo $!; wait";
    FutureTask<Outcome> task =
        new FutureTask<>(() -> run(script, Deadline.after(Duration.ofSeconds(50))));
    Thread thread = new Thread(task);
    thread.start();
    while (thread.isAlive() && !(Files.exists(pids) && Files.readAllLines(pids).size() == 3)) {
      Thread.sleep(5);
    }
    thread.interrupt();
    assertThatThrownBy(task::get)
        .cause()
        .isInstanceOf(DeadlineException.class)
        .hasMessage("interrupted");
    assertEnded(pids, 3);
  }

  private Program program(String script) {
    return new Program(
        new SolverCommand(List.of("sh", "-c", script, "{input}")), temp, Reaper.BUNDLED, false);
  }

  private Outcome run(String script, Deadline deadline) {
    Program program = program(script);
    Formula formula = Formula.of(2, new int[] {1, 2});
    try (Session session = new OneShotSession("sh", formula, deadline, program)) {
      return session.solve(Query.whole());
    }
  }

  private void assertFails(String script, String cause) {
    assertThatThrownBy(() -> run(script, Deadline.none()))
        .isExactlyInstanceOf(HardsatException.class)
        .hasMessageStartingWith("sh ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  private static void assertEnded(Path pids, int count) throws IOException, InterruptedException {
    List<String> lines = Files.readAllLines(pids);
    assertThat(lines).hasSize(count);
    for (int i = 0; i < 500 && lines.stream().anyMatch(ProgramTest::runs); i++) {
      Thread.sleep(10);
    }
    assertThat(lines).noneMatch(ProgramTest::runs);
  }

  /** An orphan that nobody has reaped is still listed, with no command. */
  private static boolean runs(String pid) {
    return ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isPresent();
  }
}
