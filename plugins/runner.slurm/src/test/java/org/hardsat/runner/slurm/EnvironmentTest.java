package org.hardsat.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The variables by which Slurm's programs take options. */
@Timeout(120)
class EnvironmentTest {
  @TempDir private Path temp;
  private MockSlurm slurm;

  @BeforeEach
  void install() throws IOException {
    slurm = MockSlurm.in(temp.resolve("bin"));
  }

  private MockJob job(long count) throws IOException {
    return new MockJob(slurm, temp.resolve("scratch"), count);
  }

  /**
   * Puts the tasks on the cluster far. The clusters home, which is the local one, and near are
   * idle.
   */
  private void severalClusters() throws IOException {
    String choose =
        """
        clusters=${SLURM_CLUSTERS:-}
        for word; do case $word in --clusters=*) clusters=${word#*=} ;; esac; done
        """;
    slurm.program(
        "squeue",
        choose
            + """
            for cluster in $(echo "$clusters" | tr , ' '); do
              case " $* " in *' --noheader '*) ;; *) echo "CLUSTER: $cluster" ;; esac
              [ "$cluster" != far ] || cat "$here/queue"
            done
            """);
    slurm.program(
        "scontrol",
        choose
            + """
            case $clusters in *,*) exit 1 ;; far) size=2 ;; *) size=9 ;; esac
            echo "MaxArraySize = $size"
            """);
  }

  @ParameterizedTest
  @CsvSource({"SBATCH_CLUSTERS, far", "SBATCH_CLUSTERS, 'near,far'", "SLURM_CLUSTERS, 'near,far'"})
  void tasksAreFollowedWhereSbatchSendsThem(String name, String clusters) throws IOException {
    severalClusters();
    MockJob job = job(3);
    slurm.detach(MockSlurm.runner(Map.of(name, clusters)), job, "chunk=1");
    assertThat(slurm.arrays()).containsExactly("--array=0-1", "--array=0-0");
    assertThat(job.warnings).singleElement().asString().startsWith("detached");
  }

  @Test
  void slurmClustersWinsAsItDoesInSbatch() throws IOException {
    severalClusters();
    Map<String, String> both = Map.of("SBATCH_CLUSTERS", "near", "SLURM_CLUSTERS", "far");
    slurm.detach(MockSlurm.runner(both), job(1), "chunk=1");
    assertThat(slurm.lines("sbatch.calls")).containsOnlyOnce("--clusters=far");
  }

  @Test
  void aRunThatComesBackWithoutTheVariableFindsTheTasks() throws IOException {
    severalClusters();
    slurm.detach(MockSlurm.runner(Map.of("SLURM_CLUSTERS", "far")), job(2), "chunk=1");
    slurm.detach(MockSlurm.runner(Map.of()), job(2), "chunk=1");
    assertThat(slurm.arrays()).hasSize(1);
  }

  @Test
  void aTaskIsCancelledOnItsClusterAloneAsOthersUseTheSameNumbers() throws IOException {
    severalClusters();
    SlurmRunner runner = MockSlurm.runner(Map.of("SLURM_CLUSTERS", "near,far"));
    slurm.detach(runner, job(1), "chunk=1");
    Files.move(temp.resolve("scratch"), temp.resolve("replaced"));
    slurm.run(runner, job(1), "chunk=1");
    assertThat(slurm.lines("scancel.calls")).containsExactly("--clusters=far", "--quiet", "7_0");
  }

  @ParameterizedTest
  @CsvSource({
    "SBATCH_CONSTRAINT, true",
    "SBATCH_MEM_PER_CPU, true",
    "SLURM_CONF, true",
    "SBATCH_ERROR, false",
    "SBATCH_INPUT, false",
    "SBATCH_SIGNAL, false",
    "SBATCH_WAIT, false",
    "SBATCH_WAIT_ALL_NODES, true",
    "SCANCEL_STATE, false",
    "SQUEUE_PARTITION, false"
  })
  void onlyHarmlessVariablesReachSlurm(String name, boolean kept) throws IOException {
    slurm.atEachIndex("env >\"$here/variables\"");
    slurm.run(MockSlurm.runner(Map.of(name, "x")), job(1), "chunk=1");
    assertThat(slurm.lines("variables").contains(name + "=x")).isEqualTo(kept);
  }
}
