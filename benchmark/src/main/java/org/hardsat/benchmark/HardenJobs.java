package org.hardsat.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Guided {@code harden} on uniform 3-SAT at the threshold. The programs {@code cadical} and {@code
 * minisat} judge the result on shuffled copies that the search never saw.
 */
final class HardenJobs {
  private static final int SEEDS = 2;

  /** The copies of which the median counts. Refuting a result varies little, and gets one. */
  private static final int COPIES = 5;

  /** The most that {@code harden} may take, in runs of CaDiCaL on its result. */
  private static final int MOST_RUNS = 30;

  private final Bench bench;
  private final MarkdownTable table;
  private boolean started;

  private record Cost(double conflicts, double seconds) {}

  HardenJobs(Bench bench, MarkdownTable table) {
    this.bench = bench;
    this.table = table;
  }

  void run() {
    for (int seed = 1; seed <= SEEDS; seed++) {
      for (boolean satisfiable : new boolean[] {false, true}) {
        harden(200, 10, satisfiable, seed);
        harden(150, 100, satisfiable, seed);
      }
    }
  }

  private void harden(int vars, int factor, boolean satisfiable, int seed) {
    String job = "harden " + (satisfiable ? "sat " : "unsat ") + vars + " seed " + seed;
    if (!table.wants(job)) {
      return;
    }
    Path input = bench.fresh(".cnf");
    Path result = bench.fresh(".cnf");
    List<Object> shape = List.of("-n", vars, "-r", 4.26, "--where", "sat=" + satisfiable);
    bench.hardsat("gen", "uniform", shape, "--seed=" + seed, "-o", input).expecting(0);
    String spec = "harden:measure=effort.conflicts,with=solver=cadical,guide=auto,factor=" + factor;
    FinishedProgram search =
        timed(
                bench.launcher(),
                "transform",
                spec,
                input,
                "--seed=" + seed,
                "--jobs=1",
                "-o",
                result)
            .expecting(0);

    List<Path> before = shuffled(input, COPIES);
    List<Path> after = shuffled(result, satisfiable ? COPIES : 1);
    int answer = satisfiable ? 10 : 20;
    double start = cost("cadical", before, answer).conflicts();
    Cost end = cost("cadical", after, answer);
    double onMiniSat =
        cost("minisat", after, answer).conflicts() / cost("minisat", before, answer).conflicts();
    double gain = end.conflicts() / start;
    double runs = processorSeconds(search) / end.seconds();
    if (!started) {
      System.out.println(
          "\n| Job | Factor | Conflicts before | After | Gain | On MiniSat | `harden`, s"
              + " | CaDiCaL, s | Ratio | Target |\n|---|---|---|---|---|---|---|---|---|---|");
      started = true;
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %,.0f | %,.0f | %.0fx | %.0fx | %.0f | %.1f | %.1f | %s |%n",
        job,
        factor,
        start,
        end.conflicts(),
        gain,
        onMiniSat,
        processorSeconds(search),
        end.seconds(),
        runs,
        gain >= factor && runs < MOST_RUNS ? "met" : "MISSED");
  }

  private List<Path> shuffled(Path file, int copies) {
    Path folder = bench.fresh("");
    bench
        .hardsat(
            "transform",
            "shuffle",
            bench.folder(List.of(file), copies),
            "--seed=77",
            "-o",
            folder + "/")
        .expecting(0);
    return bench.files(copies, folder, "*.cnf");
  }

  private static Cost cost(String solver, List<Path> files, int answer) {
    List<Double> conflicts = new ArrayList<>();
    List<Double> seconds = new ArrayList<>();
    for (Path file : files) {
      FinishedProgram run = timed(solver, file).expecting(answer);
      // CaDiCaL leaves the line out if there was no conflict.
      List<String> counts = run.all("^(?:c )?conflicts *: +(\\d+)");
      conflicts.add(counts.isEmpty() ? 0 : Double.parseDouble(counts.get(0)));
      seconds.add(processorSeconds(run));
    }
    return new Cost(median(conflicts), median(seconds));
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  /** These jobs take minutes, so they count processor time, which needs no idle machine. */
  private static FinishedProgram timed(Object... command) {
    String script = "LC_ALL=C; TIMEFORMAT='%U in the program, %S in the kernel'; time \"$@\"";
    return FinishedProgram.of("bash", "-c", script, "bash", List.of(command));
  }

  private static double processorSeconds(FinishedProgram run) {
    return run.before("in the program") + run.before("in the kernel");
  }
}
