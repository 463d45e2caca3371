package org.hardsat.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a task's JVM is told, given the variables that Slurm sets on the node. */
@Timeout(120)
class JvmSizingTest {
  @TempDir private Path temp;

  private String options(String onTheNode, Map<String, String> variables) throws IOException {
    MockSlurm slurm = MockSlurm.in(temp.resolve("bin"));
    Files.writeString(slurm.bin().resolve("node"), "export " + onTheNode);
    slurm.atEachIndex("printf '%s' \"$HARDSAT_JAVA_OPTS\" >\"$here/options\"");
    slurm.run(
        MockSlurm.runner(variables), new MockJob(slurm, temp.resolve("scratch"), 1), "cpus=2");
    return Files.readString(slurm.bin().resolve("options")).strip();
  }

  @ParameterizedTest
  @CsvSource({
    "SLURM_MEM_PER_NODE=2048,                                 -Xms40m -Xmx1440m",
    "SLURM_MEM_PER_CPU=512 SLURM_CPUS_ON_NODE=4,              -Xms40m -Xmx1440m",
    "SLURM_MEM_PER_GPU=1024 SLURM_GPUS_ON_NODE=2,             -Xms40m -Xmx1440m",
    "SLURM_MEM_PER_NODE=100,                                  -Xms9m -Xmx32m",
    "SLURM_MEM_PER_NODE=900 JAVA_TOOL_OPTIONS=-Xmx1g,         -XX:MaxRAM=900m",
    "SLURM_MEM_PER_NODE=900 JDK_JAVA_OPTIONS=-Xms800m,        -XX:MaxRAM=900m",
    "SLURM_MEM_PER_NODE=900 _JAVA_OPTIONS=-XX:MaxHeapSize=9m, -XX:MaxRAM=900m",
  })
  void theHeapFitsTheAllocation(String onTheNode, String heap) throws IOException {
    assertThat(options(onTheNode, Map.of())).isEqualTo("-XX:ActiveProcessorCount=2 " + heap);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx1g", "-XX:MaxRAMPercentage=50 -Dword=*'$(false)"})
  void theUsersOptionsComeLastThoughSbatchExportsNothing(String own) throws IOException {
    assertThat(
            options(
                "SLURM_MEM_PER_NODE=900; unset HARDSAT_JAVA_OPTS",
                Map.of("HARDSAT_JAVA_OPTS", own)))
        .isEqualTo("-XX:ActiveProcessorCount=2 -XX:MaxRAM=900m " + own);
  }

  @Test
  void theMemoryOfAJobThatHardsatItselfRunsInIsNotTheTasks() throws IOException {
    assertThat(options("SLURM_CPUS_ON_NODE=2", Map.of("SLURM_MEM_PER_NODE", "64000")))
        .isEqualTo("-XX:ActiveProcessorCount=2");
  }
}
