package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code compare} as a process that is killed. */
@Timeout(120)
class CompareIT {
  @TempDir Path temp;

  @Test
  void aKillEndsTheSolverAndLosesNoFinishedRun() throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux") && Tools.isOnPath("cc"), "needs the reaper");
    Run.of("gen tseitin --vertices 6 --count 5 --seed 1 -o", temp.resolve("in")).succeeded();
    Tools.script(
        temp.resolve("solver"),
        """
        echo >>runs
        if [ "$(wc -l <runs)" = 3 ]; then
          trap '' TERM HUP INT
          echo $$ "$1" >draft && mv draft stuck && exec sleep 100
        fi
        echo s UNSATISFIABLE
        """);
    String command = "compare in --solver ./solver --timeout 50 --jobs 1 --format csv -o out";
    Child child = Child.start(Child.hardsat(command), temp);
    while (!Files.exists(temp.resolve("stuck"))) {
      assertThat(child.process().isAlive()).as(Files.readString(child.err())).isTrue();
      Thread.sleep(10);
    }
    List<String> stuck = List.of(Files.readString(temp.resolve("stuck")).strip().split(" ", 2));
    child.process().destroyForcibly().waitFor();
    while (Files.exists(Path.of(stuck.get(1)).getParent())) {
      Thread.sleep(10);
    }
    assertThat(ProcessHandle.of(Long.parseLong(stuck.get(0)))).isEmpty();

    assertThat(Child.start(Child.hardsat(command), temp).finish().succeeded())
        .contains("./solver,5,0,");
    assertThat(Files.readAllLines(temp.resolve("runs"))).hasSize(6);
  }
}
