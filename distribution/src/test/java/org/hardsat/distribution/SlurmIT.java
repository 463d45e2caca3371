package org.hardsat.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged product on the Slurm of {@code .ci/slurm}, and on no other cluster. */
@Timeout(300)
class SlurmIT {
  private static final String RECIPE = "gen uniform -n 30 -m 128 --where sat --seed 1";

  @TempDir private Path temp;
  private Set<String> earlierTasks = Set.of();

  @BeforeEach
  void needsSlurm() throws Exception {
    assumeTrue(hasSlurm(), "run .ci/slurm start, and eval \"$(.ci/slurm env)\"");
    earlierTasks = new HashSet<>(tasks("all"));
  }

  @AfterEach
  void leaveNoTask() throws Exception {
    for (String task : hasSlurm() ? tasks("PENDING,RUNNING") : List.<String>of()) {
      slurm("scancel", "--quiet", task);
    }
  }

  private static boolean hasSlurm() {
    String configuration = System.getenv("SLURM_CONF");
    return configuration != null
        && Files.exists(Path.of(configuration).resolveSibling("made-by-ci-slurm"));
  }

  private static String slurm(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(out).isZero();
    return out;
  }

  /** Returns this test's tasks that are in a state. */
  private List<String> tasks(String state) throws Exception {
    return slurm("squeue", "--noheader", "--array", "--format=%i", "--states=" + state)
        .lines()
        .filter(task -> !earlierTasks.contains(task))
        .toList();
  }

  private Child start(String words, Object... more) throws IOException {
    ProcessBuilder command = Child.hardsat(words, more);
    command.environment().put("HARDSAT_JAVA_OPTS", "-Xmx128m -XX:TieredStopAtLevel=1");
    return Child.start(command, temp);
  }

  private interface Condition {
    boolean holds() throws Exception;
  }

  private static void await(Child child, Condition condition) throws Exception {
    while (!condition.holds()) {
      assertThat(child.process().isAlive()).as(Files.readString(child.err())).isTrue();
      Thread.sleep(20);
    }
  }

  @Test
  void aDatasetHasTheBytesOfALocalRunInAFolderOfAnyName() throws Exception {
    String job = RECIPE + " --then irredundant --certify --compress gz --from 3 --count 9 -o";
    Path folder = temp.resolve("it's \"$(false)\" 100%j \\ \r\n#SBATCH --hold");
    Run run =
        start(job, folder, "--runner", "slurm:chunk=2,partition=main,time=9,memory=500M,account=a")
            .finish();
    assertThat(run.succeeded() + run.err()).isEmpty();

    Run.of(job, temp.resolve("local")).succeeded();
    assertThat(Run.contents(folder)).isEqualTo(Run.contents(temp.resolve("local")));
    List<String> tasks = tasks("COMPLETED");
    assertThat(tasks).as("more than fit one array").hasSizeGreaterThanOrEqualTo(5);
    assertThat(slurm("scontrol", "show", "job", tasks.get(0)))
        .contains("TimeLimit=00:09:00", "MinMemoryNode=500M", "Account=a");
  }

  @Test
  void aComparisonRunsEachSolverOnceOnEachFile() throws Exception {
    Run.of("gen tseitin --vertices 6 --count 3 --seed 1 -o", temp.resolve("in")).succeeded();
    Tools.script(temp.resolve("solver"), "echo $SLURM_JOB_ID >>runs; echo s UNSATISFIABLE");
    String job = "compare in --timeout 9 -o out --format csv --runner slurm:chunk=4";
    start(job, "--solver=a=./solver").finish().succeeded();
    Run run = start(job, "--solver=a=./solver", "--solver=b=./solver").finish();
    assertThat(run.succeeded()).contains("\na,3,0,", "\nb,3,0,");
    assertThat(Files.readAllLines(temp.resolve("runs"))).hasSize(6).doesNotContain("");
    assertThat(temp.resolve("out/.parts")).doesNotExist();
  }

  /**
   * Builds the family {@code gated}, whose first task to reach instance 6 stays there. A task
   * leaves a file for each instance, with the megabytes of its heap and the cores that it sees, and
   * lists its libraries in {@code maps}.
   */
  private void buildGatedFamily() throws IOException {
    Path info =
        Files.writeString(
            temp.resolve("module-info.java"),
            """
            module gated {
              requires org.hardsat.gen.spi;
              provides org.hardsat.gen.Generator with gated.Gated;
            }
            """);
    Path family =
        Files.writeString(
            temp.resolve("Gated.java"),
            """
            package gated;
            import java.nio.file.*;
            import org.hardsat.gen.*;
            public class Gated implements Generator {
              public String id() { return "gated"; }
              public String summary() { return ""; }
              public Instance generate(org.hardsat.extension.Arguments none, Context context) {
                String array = System.getenv("SLURM_ARRAY_JOB_ID");
                try {
                  if (array != null && context.index() == 6 && Files.notExists(Path.of("stuck"))) {
                    String id = array + "_" + System.getenv("SLURM_ARRAY_TASK_ID");
                    Files.move(Files.writeString(Path.of("draft"), id), Path.of("stuck"));
                    Thread.sleep(300_000);
                  }
                  if (array != null) {
                    Runtime jvm = Runtime.getRuntime();
                    Files.writeString(
                        Files.createTempFile(Path.of("."), "made", ""),
                        (jvm.maxMemory() >> 20) + " " + jvm.availableProcessors());
                    Files.write(Path.of("maps"), Files.readAllBytes(Path.of("/proc/self/maps")));
                  }
                } catch (java.io.IOException | InterruptedException e) {
                  throw new IllegalStateException(e);
                }
                int[] clause = {1 + context.random().nextInt(999)};
                return new Instance(org.hardsat.cnf.Formula.of(999, clause), Guarantees.none());
              }
            }
            """);
    Path plugin = temp.resolve("plugin");
    String[] javac = {"-p", "" + Child.MODULES, "-d", "" + plugin, "" + info, "" + family};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();
  }

  private void assertThatTheTaskHad(int heapMegabytes, int cores) throws IOException {
    File[] made = temp.toFile().listFiles((folder, name) -> name.startsWith("made"));
    assertThat(made).hasSize(1);
    String[] seen = Files.readString(made[0].toPath()).split(" ", 2);
    // The collector keeps a few percent to itself.
    assertThat(Integer.parseInt(seen[0])).isBetween(heapMegabytes * 9 / 10, heapMegabytes);
    assertThat(Integer.parseInt(seen[1])).isEqualTo(cores);
  }

  @Test
  void aTasksJvmIsSizedByItsAllocation() throws Exception {
    buildGatedFamily();
    ProcessBuilder command =
        Child.hardsat("gen gated --plugin-path plugin -o out --runner slurm:memory=400M,cpus=3");
    command.environment().remove("HARDSAT_JAVA_OPTS");
    Child.start(command, temp).finish().succeeded();
    assertThatTheTaskHad(204, 3);
  }

  @Test
  void anImageRunsItsTasksWithItsNativeSolversAndSbatchsMemory() throws Exception {
    buildGatedFamily();
    Path image = Child.MODULES.resolveSibling("image");
    String job = "gen gated --plugin-path plugin --where sat --solver bitset --certify --seed 1 -o";
    ProcessBuilder command =
        Tools.command(image.resolve("bin/hardsat"), job, "cluster", "--runner", "slurm:cpus=2");
    command.environment().remove("HARDSAT_JAVA_OPTS");
    command.environment().put("SBATCH_MEM_PER_CPU", "300M");
    Run run = Child.start(command, temp).finish();
    assertThat(run.succeeded() + run.err()).isEmpty();
    assertThatTheTaskHad(354, 2);
    assertThat(temp.resolve("maps"))
        .content()
        .as("nothing is unpacked on the node")
        .contains(image.toRealPath().resolve("lib/native/libhardsat-bitset").toString());
    start(job, "local").finish().succeeded();
    assertThat(Run.contents(temp.resolve("cluster")))
        .isEqualTo(Run.contents(temp.resolve("local")));
  }

  /** Returns a folder of Slurm's programs that note, after each call, how many tasks are alive. */
  private Path countingPrograms() throws IOException {
    Path bin = Files.createDirectory(temp.resolve("bin"));
    String script =
        """
        #!/bin/sh
        "${0##*/}" "$@" || exit
        squeue --noheader --array --states=PENDING,RUNNING | wc -l >>"${0%/*}/alive"
        """;
    for (String program : List.of("sbatch", "squeue", "scancel", "scontrol")) {
      Path file = Files.writeString(bin.resolve(program), script);
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
    return bin;
  }

  @Test
  void theBytesSurviveDetachingAndACancelledTask() throws Exception {
    buildGatedFamily();
    String job = "gen gated --plugin-path plugin --seed 1 --count";
    String runner = "--runner=slurm:chunk=4,poll=0.5";
    Path stuck = temp.resolve("stuck");
    Child first = start(job, 8, "-o", "cluster", runner);
    try {
      await(first, () -> Files.exists(stuck));
    } finally {
      // The JVM answers this signal as it does Ctrl-C.
      first.process().destroy();
    }
    assertThat(first.finish().err()).contains("detached");
    String task = Files.readString(stuck);

    // A third range shows when the run is back. It must leave the two others alone.
    Child second = start(job, 10, "-o", "cluster", runner);
    try {
      await(second, () -> tasks("all").size() > 2);
      assertThat(tasks("all")).hasSize(3);
      assertThat(tasks("RUNNING")).contains(task);
      slurm("scancel", task);
      Run run = second.finish();
      run.succeeded();
      assertThat(run.err()).contains("job " + task + " is CANCELLED").hasLineCount(1);
    } finally {
      second.process().destroy();
    }
    assertThat(tasks("all")).hasSize(4);
    assertThat(temp.toFile().list()).filteredOn(name -> name.startsWith("made")).hasSize(10);
    start(job, 10, "-o", "local").finish().succeeded();
    assertThat(Run.contents(temp.resolve("cluster")))
        .isEqualTo(Run.contents(temp.resolve("local")));
  }

  @Test
  void aStudyKeepsToItsQueueAndHasTheBytesOfALocalRunThoughATaskIsCancelled() throws Exception {
    buildGatedFamily();
    Files.writeString(
        temp.resolve("small.toml"),
        """
        title = "Two parts"
        seed = 1

        [[part]]
        name = "gated"
        generator = "gated"
        measures = ["hash"]
        count = 8

        [[part]]
        name = "threshold"
        generator = "uniform"
        measures = ["backbone", "walksat:runs=3"]
        count = 8
        cases = [{ vars = 20, clauses = [70, 90] }]

        [[part.plot]]
        x = "clauses"
        y = "backbone.size"
        """);
    String job = "study run small.toml --plugin-path plugin -o";
    Path stuck = temp.resolve("stuck");
    Path bin = countingPrograms();
    Child cluster = start(job, "cluster", "--runner", "slurm:chunk=8,poll=0.5,queue=2,bin=" + bin);
    try {
      await(cluster, () -> Files.exists(stuck));
      slurm("scancel", Files.readString(stuck));
      Run run = cluster.finish();
      run.succeeded();
      assertThat(run.err()).contains("is CANCELLED");
    } finally {
      cluster.process().destroy();
    }
    assertThat(tasks("all")).hasSize(4);
    assertThat(Files.readAllLines(bin.resolve("alive")))
        .allMatch(alive -> Integer.parseInt(alive) <= 2);
    start(job, "local").finish().succeeded();
    assertThat(Run.tree(temp.resolve("cluster")))
        .containsKeys(Path.of("results.csv"), Path.of("report.html"))
        .isEqualTo(Run.tree(temp.resolve("local")));
  }

  @Test
  void anInstanceThatFailsIsReportedAsInALocalRun() throws Exception {
    String job = "gen uniform -n 9 -m 200 --where sat --max-tries 2 --seed 1 -o";
    Path folder = temp.resolve("failed");
    String message = start(job, folder, "--runner", "slurm").finish().failed(1);
    assertThat(tasks("all")).hasSize(1);
    assertThat(message).isEqualTo(Run.of(job, folder).failed(1));
  }

  @Test
  void aRefusalIsInSlurmsWords() throws Exception {
    assertThat(Run.of(RECIPE, "-o", temp, "--runner", "slurm:partition=none").failed(1))
        .contains("sbatch: error: Batch job submission failed: Invalid partition name specified");
  }
}
