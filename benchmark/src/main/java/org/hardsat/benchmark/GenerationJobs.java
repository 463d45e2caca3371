package org.hardsat.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Generation: the families that search, those that stream, and two threads against one. */
final class GenerationJobs {
  private final Bench bench;
  private final MarkdownTable table;

  GenerationJobs(Bench bench, MarkdownTable table) {
    this.bench = bench;
    this.table = table;
  }

  void run() {
    if (table.wants("gen backbone")) {
      backbone();
    }
    if (table.wants("gen irredundant")) {
      irredundant();
    }
    for (String family : List.of("uniform", "q-hidden")) {
      if (table.wants("gen " + family)) {
        streaming(family);
      }
    }
    if (table.wants("jobs")) {
      double one = dataset(1);
      table.row("jobs 2", "irredundant subsets", dataset(2), "--jobs 1", one, 1.8);
    }
  }

  private FinishedProgram gen(String words, Object... more) {
    return bench.hardsat("gen", List.of(words.split(" ", -1)), "--seed=1", List.of(more));
  }

  /** Returns the quickest of three runs. */
  private FinishedProgram quickest(String words, Supplier<Path> out) {
    return Bench.best(() -> gen(words, "-o", out.get()).expecting(0));
  }

  /**
   * A dataset does not say how many candidates it took. Both programs draw from one distribution,
   * so ours are counted at the share that the yardstick accepts, which is good to about a tenth.
   */
  private void backbone() {
    int count = 200;
    String family = "backbone -n 100 -m 429 --size 50 --jobs 1";
    FinishedProgram run = gen(family, "--count", count, "-o", bench.fresh("")).expecting(0);
    FinishedProgram tiny = quickest("backbone -n 5 -m 1 --size 0", () -> bench.fresh(""));
    FinishedProgram peer = bench.yardstick("bitset100", "cbs", 100, 429, 50, 8);
    double ours = Bench.less(run, tiny).seconds() / count / peer.before("accepted");
    double theirs = 1 / peer.before("candidates/s");
    table.row("gen backbone, a candidate", "n = 100, size 50", ours, "bitset100 cbs", theirs, 1);
  }

  private void irredundant() {
    int count = 50;
    FinishedProgram run =
        gen("irredundant -n 100 -m 425 --jobs 1", "--count", count, "-o", bench.fresh(""));
    FinishedProgram tiny = quickest("irredundant -n 5 -m 12", () -> bench.fresh(""));
    double ours = Bench.less(run.expecting(0), tiny).seconds() / count;
    double theirs = bench.yardstick("bitset100", "grow", 100, 425, 10_000, 20).before("ms/formula");
    table.row("gen irredundant", "n = 100, m = 425", ours, "bitset100 grow", theirs / 1e3, 1);
  }

  private void streaming(String family) {
    Path file = bench.fresh(".cnf");
    FinishedProgram run = quickest(family + " -n 1000000 -m 4000000 --force", () -> file);
    FinishedProgram tiny = quickest(family + " -n 5 -m 1", () -> bench.fresh(".cnf"));
    double theirs = Bench.best(() -> FinishedProgram.of("md5sum", file).expecting(0)).seconds();
    double ours = Bench.less(run, tiny).seconds();
    table.row("gen " + family, "4 million clauses", ours, "md5sum", theirs, 0.5);
  }

  private double dataset(int jobs) {
    int count = 10_000;
    String recipe = "uniform --where sat --then irredundant --jobs " + jobs;
    FinishedProgram run =
        gen(recipe + " -n 100 -m 429", "--count", count, "-o", bench.fresh("")).expecting(0);
    return Bench.less(run, quickest(recipe + " -n 5 -m 1", () -> bench.fresh(""))).seconds()
        / count;
  }
}
