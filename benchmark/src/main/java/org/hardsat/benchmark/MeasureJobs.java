package org.hardsat.benchmark;

import java.nio.file.Path;
import java.util.List;

/** The measures and transforms that have a peer of their own. */
final class MeasureJobs {
  private final Bench bench;
  private final MarkdownTable table;

  MeasureJobs(Bench bench, MarkdownTable table) {
    this.bench = bench;
    this.table = table;
  }

  void run() {
    if (table.wants("walksat")) {
      walksat();
    }
    if (table.wants("space")) {
      space();
    }
    if (table.wants("robustness")) {
      robustness();
    }
    if (table.wants("mus:order=any")) {
      bench.files(8, "circuits/{bf,ssa0,ssa2,ssa6}*").forEach(this::mus);
    }
  }

  private FinishedProgram analyze(String measure, List<Path> files, int copies) {
    List<String> options = List.of("--format=jsonl", "--jobs=1", "--seed=1");
    return bench.onCopies(
        files, copies, true, in -> bench.hardsat("analyze", "--measure", measure, options, in));
  }

  private static double sum(FinishedProgram run, String field) {
    return run.all("\"" + field + "\":(\\d+)").stream().mapToDouble(Double::parseDouble).sum();
  }

  private void walksat() {
    List<Path> files = bench.files(60, "rti/*");
    FinishedProgram run = analyze("walksat", files, 1);
    double theirs = 1e-6 / bench.yardstick("bitset100", "walk", files).before("M flips/s");
    double ours = run.seconds() / sum(run, "walksat.flips");
    table.row("walksat, a flip", "rti", ours, "bitset100 walk", theirs, 1.3);
  }

  private void space() {
    List<Path> files = bench.files(20, "uuf100/*");
    FinishedProgram run = analyze("space", files, 50);
    List<String> values = run.all("\"space.value\":(\\w+)");
    double theirs = 0;
    for (int i = 0; i < files.size(); i++) {
      FinishedProgram peer = bench.yardstick("space", files.get(i));
      if (!peer.all("^space (\\d+)").equals(List.of(values.get(i)))) {
        throw new IllegalStateException("space differs on " + files.get(i));
      }
      theirs += peer.seconds() / files.size();
    }
    table.row("space", "uuf100", run.seconds() / values.size(), "space", theirs, 10);
  }

  private void robustness() {
    List<Path> files = bench.files(100, "rti/*");
    FinishedProgram run = analyze("robustness", files, 1);
    double backbone = analyze("backbone", files, 150).seconds() / (150 * files.size());
    double trial = run.seconds() / sum(run, "robustness.trials");
    table.row("robustness, a trial", "rti", trial, "3 of our backbones", 3 * backbone, 1);
  }

  /** Returns the time of {@code mus:order=any} on one file. */
  static double musSeconds(Bench bench, Path file) {
    int copies = 20;
    FinishedProgram run =
        bench.onCopies(
            List.of(file),
            copies,
            false,
            in ->
                bench.hardsat("transform", "mus:order=any", "--jobs=1", "-o", bench.fresh(""), in));
    return run.seconds() / copies;
  }

  private void mus(Path file) {
    double theirs = Bench.best(() -> FinishedProgram.of("picomus", file).expecting(20)).seconds();
    table.row(
        "mus:order=any", "" + file.getFileName(), musSeconds(bench, file), "picomus", theirs, 1);
  }
}
