package org.hardsat.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Single formulas that take seconds, against the specialists. */
final class HardJobs {
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;
  private static final int SEEDS = 3;

  /** The seconds that a run of probSAT is given. One that needs more counts as that many. */
  private static final int PATIENCE = 20;

  /** The files of the competition that have no model, by the end of their names. */
  private static final List<String> REFUTED = List.of("-096", "-015", "-089", "-037");

  private final Bench bench;
  private final MarkdownTable table;
  private final Path competition;
  private double startUp = -1;

  HardJobs(Bench bench, MarkdownTable table, Path competition) {
    this.bench = bench;
    this.table = table;
    this.competition = competition;
  }

  void run() {
    if (table.wants("hard refute")) {
      for (int vars : new int[] {350, 400}) {
        refute("3-SAT, n = " + vars, "-r 4.3 -n " + vars, vars == 350 ? 3 : 2, 4, "march");
      }
    }
    if (table.wants("hard wide")) {
      refute("4-SAT, n = 135", "-k 4 -r 10.2 -n 135", 1, 8, "march", "tawSolver");
      refute("5-SAT, n = 85", "-k 5 -r 22 -n 85", 1, 8, "march", "tawSolver");
      refute("7-SAT, n = 50", "-k 7 -r 92 -n 50", 1, 8, "march", "tawSolver");
    }
    if (table.wants("hard satisfy")) {
      Peers.named("probSAT").ifPresent(this::satisfy);
    }
    if (table.wants("hard structure")) {
      structured("Spence, n = 89", "spence --groups 22");
      structured("Tseitin, n = 90", "tseitin --vertices 60 --degree 3");
    }
  }

  /** A further peer is stopped once it has taken as long as the best so far. */
  private void refute(String set, String shape, int count, double target, String... peers) {
    List<Path> files = bench.made("uniform --where sat=false " + shape, count);
    double one = files.stream().mapToDouble(it -> solving(it, UNSATISFIABLE, "--jobs=1")).sum();
    double two = files.stream().mapToDouble(it -> solving(it, UNSATISFIABLE, "--jobs=2")).sum();
    String fastest = null;
    double least = 0;
    for (int i = peers.length - 1; i >= 0; i--) {
      Optional<Path> peer = Peers.named(peers[i]);
      double seconds = 0;
      for (Path file : peer.isPresent() ? files : List.<Path>of()) {
        FinishedProgram run = FinishedProgram.of("timeout", Math.ceil(least), peer.get(), file);
        seconds +=
            (least > 0 && run.seconds() > least ? run : run.expecting(UNSATISFIABLE)).seconds();
      }
      if (peer.isPresent() && (fastest == null || seconds < least)) {
        fastest = peers[i];
        least = seconds;
      }
    }
    if (fastest != null) {
      table.row("hard refute", set, one / count, fastest, least / count, target);
    }
    table.row("hard refute, jobs 2", set, two / count, "--jobs 1", one / count, 1.7);
  }

  private void satisfy(Path probSat) {
    List<Path> files =
        bench.files(Integer.MAX_VALUE, competition, "*.cnf.xz").stream()
            .filter(
                it -> REFUTED.stream().noneMatch(end -> it.toString().endsWith(end + ".cnf.xz")))
            .toList();
    satisfy(probSat, files.size() + " competition files", files);
    List<Path> fresh =
        List.of("-n 500 -r 4.15", "-n 5000 -r 4.15", "-k 5 -n 150 -r 19.5", "-k 7 -n 70 -r 80")
            .stream()
            .flatMap(shape -> bench.made("uniform " + shape, 2).stream())
            .toList();
    satisfy(probSat, fresh.size() + " fresh files", fresh);
  }

  private void satisfy(Path probSat, String set, List<Path> files) {
    double ours = 0;
    double theirs = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      // Our search has no seed, so each round gives both shuffled copies.
      Path folder = bench.fresh("");
      bench
          .hardsat("transform", "shuffle", files, "--seed=" + seed, "--bare", "-o", folder + "/")
          .expecting(0);
      for (Path file : bench.files(Integer.MAX_VALUE, folder, "*.cnf")) {
        ours += solving(file, SATISFIABLE, "--jobs=1");
        theirs += FinishedProgram.of("timeout", PATIENCE, probSat, file, seed).seconds();
      }
    }
    table.row("hard satisfy", set + " together", ours / SEEDS, "probSAT", theirs / SEEDS, 1);
  }

  private void structured(String set, String family) {
    Path file = bench.made(family, 1).get(0);
    double ours = solving(file, UNSATISFIABLE, "--jobs=1");
    double theirs = solving(file, UNSATISFIABLE, "--solver=cadical");
    table.row("hard structure", set, ours, "--solver cadical", theirs, 0);
  }

  /** Returns the seconds of {@code solve}, less those that it takes on a tiny formula. */
  private double solving(Path file, int answer, String option) {
    if (startUp < 0) {
      Path tiny = bench.made("uniform -n 5 -m 1", 1).get(0);
      startUp = Bench.best(() -> bench.hardsat("solve", tiny).expecting(SATISFIABLE)).seconds();
    }
    return bench.hardsat("solve", option, file).expecting(answer).seconds() - startUp;
  }
}
