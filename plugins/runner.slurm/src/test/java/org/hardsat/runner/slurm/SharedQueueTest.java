package org.hardsat.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.hardsat.cnf.HardsatException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The datasets of a study, which one runner follows on a thread each. */
@Timeout(120)
class SharedQueueTest {
  private static final String PARAMETERS = "chunk=1,queue=4";

  @TempDir private Path temp;
  private MockSlurm slurm;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @BeforeEach
  void install() throws IOException {
    slurm = MockSlurm.in(temp.resolve("bin"));
    slurm.hold("Priority");
  }

  @AfterEach
  void detachAll() throws InterruptedException {
    threads.shutdownNow();
    assertThat(threads.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }

  private MockJob job(int dataset) throws IOException {
    return new MockJob(slurm, temp.resolve("dataset" + dataset), 5);
  }

  /** Starts datasets at once, and returns when each has had three chances to submit. */
  private void start(int datasets) throws Exception {
    SlurmRunner runner = MockSlurm.runner(Map.of());
    Semaphore looked = new Semaphore(0);
    for (int dataset = 0; dataset < datasets; dataset++) {
      MockJob job = job(dataset);
      job.beforeMerge = number -> looked.release(number == 3 ? 1 : 0);
      threads.execute(() -> follow(runner, job));
    }
    looked.acquire(datasets);
  }

  private void follow(SlurmRunner runner, MockJob job) {
    try {
      slurm.run(runner, job, PARAMETERS);
    } catch (HardsatException e) {
      if (!Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }

  @Test
  void theLimitIsOnAllOfThem() throws Exception {
    start(6);
    assertThat(slurm.lines("queue")).hasSize(4);
  }

  @Test
  void theFirstToComeBackCountsTheTasksOfTheOthers() throws Exception {
    start(2);
    detachAll();
    for (int dataset = 0; dataset < 2; dataset++) {
      slurm.detach(MockSlurm.runner(Map.of()), job(dataset), PARAMETERS);
    }
    assertThat(slurm.lines("queue")).hasSize(4);
  }

  @Test
  void aDatasetThatHasLeftStillTakesRoomFromTheRest() {
    String first = "hardsat-00000000000a-";
    QueueQuota quota = new QueueQuota();
    quota.join(first, List.of());
    quota.join("hardsat-00000000000b-", List.of());
    QueueQuota.Snapshot seen =
        quota.look(() -> List.of(new QueueEntry("", first + "000000-0", "7", "0", "PENDING", "")));
    quota.leave(first);
    assertThat(quota.datasets(seen)).contains(first);
    quota.submit(1, seen, room -> fail("there is room for " + room));
  }

  @Test
  void anotherRunsTasksDoNotCount() throws IOException {
    SlurmRunner runner = MockSlurm.runner(Map.of());
    for (int dataset = 0; dataset < 2; dataset++) {
      slurm.detach(runner, job(dataset), PARAMETERS);
    }
    assertThat(slurm.lines("queue")).hasSize(8);
  }
}
