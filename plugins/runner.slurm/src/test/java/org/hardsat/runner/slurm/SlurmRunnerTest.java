package org.hardsat.runner.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SlurmRunnerTest {
  @TempDir private Path temp;
  private MockSlurm slurm;

  @BeforeEach
  void install() throws IOException {
    slurm = MockSlurm.in(temp.resolve("bin"));
  }

  private Path scratch() {
    return temp.resolve("a 'folder' $HOME %j");
  }

  private MockJob job(long count) throws IOException {
    return new MockJob(slurm, scratch(), count);
  }

  private void run(MockJob job, String parameters) {
    slurm.run(MockSlurm.runner(Map.of()), job, parameters);
  }

  private MockJob detach(long count, String parameters) throws IOException {
    MockJob job = job(count);
    slurm.detach(MockSlurm.runner(Map.of()), job, parameters);
    return job;
  }

  private static List<String> indices(int from, int end) {
    return IntStream.range(from, end).mapToObj(Integer::toString).toList();
  }

  private void assertEachMadeOnce(int count) throws IOException {
    assertThat(slurm.lines("made")).containsExactlyInAnyOrderElementsOf(indices(0, count));
  }

  @Test
  void arraysStayWithinTheLimitAndGetTheOptions() throws IOException {
    MockJob job = job(15);
    run(job, "chunk=2,partition=a,,b,account=lab x,qos=low,time=1:00:00,memory=2G,cpus=3");
    assertThat(job.next()).isEqualTo(15);
    assertEachMadeOnce(15);
    assertThat(slurm.arrays()).containsExactly("--array=0-2", "--array=0-2", "--array=0-1");
    assertThat(slurm.lines("sbatch.calls"))
        .contains("--partition=a,b", "--account=lab x", "--qos=low")
        .contains("--time=1:00:00", "--mem=2G", "--cpus-per-task=3");
    assertThat(slurm.bin().resolve("word")).hasBinaryContent(MockJob.WORD.getBytes(UTF_8));
    assertThat(job.warnings).isEmpty();
  }

  @Test
  void theSchedulersOwnArrayLimitCounts() throws IOException {
    slurm.program(
        "scontrol", "echo MaxArraySize = 9; echo SchedulerParameters = max_array_tasks=2");
    run(job(3), "chunk=1");
    assertThat(slurm.arrays()).containsExactly("--array=0-1", "--array=0-0");
  }

  @Test
  void onlySoManyTasksAreQueuedAtOnce() throws IOException {
    detach(1_000_000_000_000L, "chunk=1,queue=4");
    assertThat(slurm.lines("queue")).hasSize(4);
  }

  @Test
  void aLostTaskGoesOnFromWhereItStopped() throws IOException {
    slurm.atEachIndex("if [ $i = 2 ] && mkdir \"$here/once\"; then kill -9 $$; fi");
    MockJob job = job(8);
    run(job, "chunk=4");
    assertEachMadeOnce(8);
    assertThat(job.warnings).singleElement().asString().contains("instances 0 to 3", "signal 9");
    assertThat(job.progress).contains(6L).isSorted();
  }

  @Test
  void lossesAreBoundedAndARerunTriesAnew() throws IOException {
    slurm.atEachIndex("[ $i != 1 ] || kill -9 $$");
    assertThatThrownBy(() -> run(job(2), "chunk=2,retries=2"))
        .hasMessageContaining("instance 1 was lost 3 times");
    assertThat(slurm.arrays()).hasSize(3);

    slurm.atEachIndex(":");
    run(job(2), "retries=0");
    assertEachMadeOnce(2);
  }

  @Test
  void anInstanceThatFailsByItselfIsNotSubmittedAgain() throws IOException {
    slurm.atEachIndex("if [ $i = 3 ]; then echo 'hardsat: no candidate' >&2; exit 1; fi");
    MockJob job = job(6);
    assertThatThrownBy(() -> run(job, "chunk=2")).hasMessage("no candidate");
    assertThat(job.next()).isEqualTo(3);
    assertThat(slurm.arrays()).hasSize(1);

    slurm.atEachIndex(":");
    run(job(6), "chunk=2");
    assertEachMadeOnce(6);
  }

  @Test
  void comingBackSubmitsOnlyWhatIsNew() throws IOException {
    assertThat(detach(4, "chunk=2").warnings).singleElement().asString().startsWith("detached");
    MockJob job = job(7);
    job.beforeMerge =
        number -> {
          if (number == 3) {
            slurm.make(indices(0, 4));
            slurm.endPendingTasks("COMPLETED");
          }
        };
    run(job, "chunk=3");
    assertEachMadeOnce(7);
    assertThat(slurm.arrays()).containsExactly("--array=0-1", "--array=0-0");
  }

  @Test
  void tasksThatSlurmForgotWhileDetachedAreSubmittedAgain() throws IOException {
    detach(4, "chunk=2");
    slurm.make(indices(0, 3));
    Files.writeString(slurm.bin().resolve("queue"), "");
    run(job(4), "chunk=2");
    assertEachMadeOnce(4);
  }

  @Test
  void theTasksOfAReplacedDatasetAreCancelled() throws IOException {
    detach(2, "chunk=1");
    Files.move(scratch(), temp.resolve("deleted"));
    run(job(2), "chunk=1");
    assertThat(slurm.lines("scancel.calls")).containsExactly("--quiet", "7_0", "7_1");
    assertEachMadeOnce(2);
  }

  @Test
  void aTaskThatMayWaitForEverIsMentionedOnce() throws IOException {
    slurm.hold("PartitionTimeLimit");
    MockJob job = job(2);
    job.beforeMerge = number -> slurm.endPendingTasks(number == 4 ? "TIMEOUT" : "PENDING");
    assertThatThrownBy(() -> run(job, "chunk=1,retries=0"))
        .hasMessageContaining("job 7_0 is TIMEOUT");
    assertThat(job.warnings).containsExactly("Slurm keeps tasks waiting: PartitionTimeLimit");
  }

  @Test
  void aSilentControllerLosesNoTask() throws IOException {
    slurm.hold("Priority");
    MockJob job = job(2);
    job.beforeMerge = number -> slurm.program("squeue", "echo 'Socket timed out' >&2; exit 1");
    assertThatThrownBy(() -> run(job, "chunk=1")).hasMessageStartingWith("Socket timed out");
    assertThat(slurm.arrays()).hasSize(1);
  }

  @Test
  void aRefusalIsInSlurmsWordsAndCostsNoRetry() throws IOException {
    Path sbatch = slurm.bin().resolve("sbatch");
    Files.move(sbatch, temp.resolve("kept"));
    assertThatThrownBy(() -> run(job(1), "retries=0"))
        .hasMessageStartingWith("cannot run " + sbatch)
        .hasMessageContaining("No such file or directory");

    slurm.program("sbatch", "[ $1 = --version ] || { printf 'sbatch: one\\ntwo\\n' >&2; exit 1; }");
    assertThatThrownBy(() -> run(job(1), "retries=0")).hasMessage("sbatch: one; two");

    Files.delete(sbatch);
    Files.move(temp.resolve("kept"), sbatch);
    run(job(1), "retries=0");
    assertEachMadeOnce(1);
  }
}
