package org.hardsat.runner.slurm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hardsat.engine.Job;
import org.hardsat.engine.Runner;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;

/** The runner {@code slurm}: a task of a job array for each range of indices. */
public final class SlurmRunner implements Runner {
  /** With no chunk given, the work is cut into about this many tasks. */
  private static final long TASKS = 100;

  private static final Parameter<String> PARTITION =
      Parameter.text("partition", "sbatch's --partition").optional();
  private static final Parameter<String> ACCOUNT =
      Parameter.text("account", "sbatch's --account").optional();
  private static final Parameter<String> QOS = Parameter.text("qos", "sbatch's --qos").optional();
  private static final Parameter<String> TIME =
      Parameter.text("time", "sbatch's --time for each task, such as 30 or 2:00:00").optional();
  private static final Parameter<String> MEMORY =
      Parameter.text("memory", "sbatch's --mem for each task, such as 4G; the heap is sized to fit")
          .optional();
  private static final Parameter<Integer> CPUS =
      Parameter.integer("cpus", 1, 4096, "cores for each task, and its --jobs").withDefault(1);
  private static final Parameter<Long> CHUNK =
      Parameter.count(
              "chunk", 1, Long.MAX_VALUE, "instances for each task; by default a hundredth of all")
          .optional();
  private static final Parameter<Integer> QUEUE =
      Parameter.integer(
              "queue",
              1,
              1_000_000,
              "the most tasks that wait or run at once, for a whole study too")
          .withDefault(500);
  private static final Parameter<Integer> RETRIES =
      Parameter.integer("retries", 0, 1000, "how often a lost task is submitted again")
          .withDefault(3);
  private static final Parameter<Double> POLL =
      Parameter.real("poll", 0.01, 3600, "the most seconds between two calls of squeue")
          .withDefault(15.0);
  private static final Parameter<String> LAUNCHER =
      Parameter.text("launcher", "hardsat on the nodes; by default this JVM and its modules")
          .optional();
  private static final Parameter<String> BIN =
      Parameter.text("bin", "the folder of Slurm's programs; by default they are on the PATH")
          .optional();

  /** NFS may show a node's files this much later. */
  private static final Duration FILE_DELAY = Duration.ofSeconds(90);

  private final Map<String, String> environment;
  private final Duration fileDelay;

  /** A study calls one runner for all its datasets. */
  private final QueueQuota quota = new QueueQuota();

  public SlurmRunner() {
    this(System.getenv(), FILE_DELAY);
  }

  SlurmRunner(Map<String, String> environment, Duration fileDelay) {
    this.environment = environment;
    this.fileDelay = fileDelay;
  }

  @Override
  public String id() {
    return "slurm";
  }

  @Override
  public String summary() {
    return "Makes instances in job arrays on a Slurm cluster with a shared file system";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        PARTITION, ACCOUNT, QOS, TIME, MEMORY, CPUS, CHUNK, QUEUE, RETRIES, POLL, LAUNCHER, BIN);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "hardsat gen uniform -n 100 -m 429 --where sat --then bms --count 1e5 -o out/"
            + " --runner slurm:partition=short,time=30,memory=2G");
  }

  @Override
  public void run(Job job, Arguments arguments) {
    int cpus = arguments.get(CPUS);
    List<String> options = new ArrayList<>(List.of("--cpus-per-task=" + cpus));
    arguments.find(PARTITION).ifPresent(value -> options.add("--partition=" + value));
    arguments.find(ACCOUNT).ifPresent(value -> options.add("--account=" + value));
    arguments.find(QOS).ifPresent(value -> options.add("--qos=" + value));
    arguments.find(TIME).ifPresent(value -> options.add("--time=" + value));
    arguments.find(MEMORY).ifPresent(value -> options.add("--mem=" + value));
    SlurmCommands slurm =
        new SlurmCommands(
            arguments.find(BIN), options, new SlurmEnvironment(environment), job.scratch());
    LaunchCommand launch =
        arguments
            .find(LAUNCHER)
            .map(LaunchCommand::ofLauncher)
            .orElseGet(() -> LaunchCommand.ofThisJvm(environment));
    BatchScript script =
        new BatchScript(job, launch, environment.getOrDefault("HARDSAT_JAVA_OPTS", ""), cpus);
    Supervisor.Limits limits =
        new Supervisor.Limits(
            arguments.find(CHUNK).orElse((job.end() - job.next() + TASKS - 1) / TASKS),
            slurm.maxArraySize(),
            arguments.get(QUEUE),
            arguments.get(RETRIES),
            Duration.ofMillis(Math.round(1000 * arguments.get(POLL))),
            fileDelay);
    new Supervisor(job, slurm, new SubmittedArrays(job.scratch(), script), quota, limits).run();
  }
}
