package org.hardsat.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shared file system shows a task's files after Slurm has reported its end, in any order. */
@Timeout(120)
class LateFilesTest {
  @TempDir private Path temp;
  private MockSlurm slurm;
  private MockJob job;
  private Path array;

  @BeforeEach
  void submitOneTask() throws IOException {
    slurm = MockSlurm.in(temp.resolve("bin"));
    Path scratch = temp.resolve("scratch");
    slurm.detach(MockSlurm.runner(Map.of()), new MockJob(slurm, scratch, 2), "chunk=2");
    job = new MockJob(slurm, scratch, 2);
    try (Stream<Path> files = Files.list(scratch)) {
      array = files.filter(Files::isDirectory).findFirst().orElseThrow();
    }
  }

  private void run() {
    slurm.run(MockSlurm.runner(Map.of()), job, "chunk=2");
  }

  private void forgetTheTask() throws IOException {
    Files.writeString(slurm.bin().resolve("queue"), "");
  }

  private void assertWaitsForTheInstances(MockJob.Step meanwhile) throws IOException {
    job.beforeMerge =
        number -> {
          meanwhile.take(number);
          slurm.make(number == 4 ? List.of("0", "1") : List.of());
        };
    run();
    assertThat(slurm.arrays()).hasSize(1);
    assertThat(job.warnings).isEmpty();
  }

  @Test
  void nothingShowsYet() throws IOException {
    slurm.endPendingTasks("COMPLETED");
    assertWaitsForTheInstances(number -> {});
  }

  @Test
  void theExitCodeShowsFirst() throws IOException {
    slurm.endPendingTasks("COMPLETED");
    Files.writeString(array.resolve("0.exit"), "0\n");
    assertWaitsForTheInstances(number -> {});
  }

  @Test
  void onlyTheExitCodeTellsOfSuccess() throws IOException {
    forgetTheTask();
    Files.writeString(array.resolve("0.exit"), "0\n");
    assertWaitsForTheInstances(number -> {});
  }

  @Test
  void slurmForgetsTheTaskBetweenTwoLooks() throws IOException {
    assertWaitsForTheInstances(number -> forgetTheTask());
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "4, 0", "2, 4"})
  void aFailureIsReportedInItsOwnWords(int lookOfCode, int lookOfLog) throws IOException {
    slurm.endPendingTasks("FAILED");
    job.beforeMerge =
        number -> {
          if (number == lookOfCode) {
            Files.writeString(array.resolve("0.exit"), "1\n");
          } else if (number == lookOfLog) {
            Files.writeString(array.resolve("0.log"), "hardsat: no candidate\n");
          }
        };
    assertThatThrownBy(this::run).hasMessage("no candidate");
    assertThat(slurm.arrays()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"true, as for too much memory", "false, do the nodes see the folder?"})
  void anEmptyLogShowsThatTheNodeSawTheFolder(boolean hasLog, String cause) throws IOException {
    slurm.endPendingTasks("FAILED");
    if (hasLog) {
      Files.createFile(array.resolve("0.log"));
    }
    slurm.run(MockSlurm.runner(Map.of(), Duration.ofMillis(1)), job, "chunk=2");
    assertThat(job.warnings).singleElement().asString().contains(cause);
  }

  @Test
  void theWaitHasAnEnd() throws IOException {
    slurm.endPendingTasks("COMPLETED");
    slurm.run(MockSlurm.runner(Map.of(), Duration.ofMillis(1)), job, "chunk=2");
    assertThat(slurm.lines("made")).containsExactly("0", "1");
    assertThat(job.warnings).singleElement().asString().contains("its files do not show");
  }
}
