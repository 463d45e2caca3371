package org.hardsat.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The exact queries and deletions, against the textbook loops. Both must give the same answers. */
final class QueryJobs {
  private static final Map<String, String> LOOP_JOBS =
      Map.of("sat", "solve", "backbone", "backbone");
  private static final Map<String, String> FIELDS =
      Map.of("sat", "sat", "backbone", "backbone.size", "redundancy", "redundancy.kept");
  private static final String PICOSAT = "picosat-loop";
  private static final String CADICAL = "cadical-loop";

  private final Bench bench;
  private final MarkdownTable table;
  private final boolean morePeers;

  QueryJobs(Bench bench, MarkdownTable table, boolean morePeers) {
    this.bench = bench;
    this.table = table;
    this.morePeers = morePeers;
  }

  void run() {
    List<Path> rti = bench.files(10, "rti/*");
    compare("sat", "uf100 + uuf100", bench.files(200, "uf100/*", "uuf100/*"), 100, 12);
    compare("sat", "uuf200", bench.files(30, "uuf200/*"), 30, 5);
    compare("sat", "uuf250", bench.files(4, "uuf250/*"), 20, 5);
    compare("backbone", "rti", bench.files(500, "rti/*"), 40, 10);
    compare(
        "backbone",
        "cbs-*",
        bench.files(100, "cbs-m403-b10/*", "cbs-m403-b50/*", "cbs-m403-b90/*"),
        60,
        10);
    compare("redundancy", "rti", rti, 50, 20);
    compare("bms", "rti", rti, 50, 20);
    compare("mus", "uuf100", bench.files(10, "uuf100/*"), 50, 15);
    circuits("backbone", bench.files(4, "circuits/ssa7*"), 500);
    circuits("redundancy", bench.files(11, "circuits/{bf,ssa0,ssa2,ssa7}*"), 2);
    if (table.wants("java")) {
      against("java backbone", "backbone", "rti", bench.files(500, "rti/*"), 10, "bitset-java", 2);
      against("java redundancy", "redundancy", "rti", rti, 20, "bitset-java", 2);
    }
    if (table.wants("growth")) {
      for (int vars = 50; vars <= 300; vars += 50) {
        growth(vars);
      }
    }
  }

  private void compare(String job, String set, List<Path> files, int copies, double target) {
    if (table.wants(job)) {
      double ours = against(job, job, set, files, copies, "auto", target);
      if (morePeers) {
        table.row(job, set, ours, CADICAL, loop(CADICAL, job, files), 0);
        table.row(job, set, ours, "--solver sat4j", ours(job, files, 1, "sat4j"), 0);
      }
    }
  }

  private double against(
      String name,
      String job,
      String set,
      List<Path> files,
      int copies,
      String solver,
      double target) {
    double ours = ours(job, files, copies, solver);
    table.row(name, set, ours, PICOSAT, loop(PICOSAT, job, files), target);
    return ours;
  }

  private void circuits(String job, List<Path> files, int copies) {
    if (table.wants(job)) {
      String faster = loop(PICOSAT, job, files) < loop(CADICAL, job, files) ? PICOSAT : CADICAL;
      table.row(
          job, "circuits", ours(job, files, copies, "auto"), faster, loop(faster, job, files), 1.5);
    }
  }

  private void growth(int vars) {
    Path folder = bench.fresh("");
    int count = vars <= 150 ? 100 : vars <= 200 ? 20 : 3;
    bench
        .hardsat(
            List.of("gen", "uniform", "-r", "4.26", "--where", "sat=false", "--seed", "1"),
            List.of("-n", vars, "--count", count, "-o", folder))
        .expecting(0);
    List<Path> files = bench.files(count, folder, "*.cnf");
    int copies = vars <= 100 ? 200 : vars <= 250 ? 30 : 3;
    against("growth sat", "sat", "unsatisfiable, n = " + vars, files, copies, "auto", 0);
  }

  /** Returns the seconds a formula that a loop reports, which leave out reading. */
  private double loop(String peer, String job, List<Path> files) {
    return loopRun(peer, job, files).before("us/formula") / 1e6;
  }

  private FinishedProgram loopRun(String peer, String job, List<Path> files) {
    return bench.yardstick(peer, LOOP_JOBS.getOrDefault(job, "irredundant"), files);
  }

  /** Returns our seconds a formula, with reading and writing. */
  private double ours(String job, List<Path> files, int copies, String solver) {
    List<String> options = List.of("--jobs", "1", "--solver", solver, "--seed", "1");
    String field = FIELDS.get(job);
    List<Path> datasets = new ArrayList<>();
    FinishedProgram run =
        bench.onCopies(
            files,
            copies,
            !job.equals("mus"),
            folder -> {
              if (field != null) {
                return bench.hardsat(
                    "analyze", "--measure", job, "--format=jsonl", options, folder);
              }
              Path out = bench.fresh("");
              datasets.add(out);
              return bench.hardsat("transform", job, options, "-o", out, folder);
            });
    if (!job.equals("bms")) {
      List<String> answers =
          field != null ? run.all("\"" + field + "\":(\\w+)") : clauseCounts(datasets.get(0));
      List<String> expected = loopRun(PICOSAT, job, files).all("\\.cnf (-?\\d+)$");
      for (int i = 0; i < copies * files.size(); i++) {
        String answer = answers.get(i).replace("true", "1").replace("false", "0");
        if (!answer.equals(expected.get(i % files.size()))) {
          throw new IllegalStateException(job + " differs on " + files.get(i % files.size()));
        }
      }
    }
    return run.seconds() / (copies * files.size());
  }

  private static List<String> clauseCounts(Path dataset) {
    try {
      return new FinishedProgram(0, 0, Files.readString(dataset.resolve("manifest.jsonl")))
          .all("\"clauses\":(\\d+)");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
