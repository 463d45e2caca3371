package org.hardsat.benchmark;

import java.nio.file.Path;
import java.util.List;

/** Deletions and backbones of hard formulas, against release 0.1.0. Both must give the same. */
final class ReleaseJobs {
  private final Bench bench;
  private final MarkdownTable table;

  ReleaseJobs(Bench bench, MarkdownTable table) {
    this.bench = bench;
    this.table = table;
  }

  void run() {
    if (table.wants("release")) {
      Peers.named("hardsat-0.1.0").ifPresent(this::run);
    }
  }

  private void run(Path release) {
    FinishedProgram.of(release, "--version").expecting(0);
    for (int vars : new int[] {200, 225, 250}) {
      int count = vars == 200 ? 3 : 1;
      compare(release, "transform irredundant --seed=1 --bare", true, vars, count);
      compare(release, "transform bms --seed=1 --bare", true, vars, count);
      compare(release, "transform mus --seed=1 --bare", false, vars, count);
    }
    compare(release, "analyze --measure=backbone --format=csv", true, 300, 10);
  }

  private void compare(Path release, String command, boolean satisfiable, int vars, int count) {
    List<Path> files =
        bench.made("uniform -r 4.26 -n " + vars + " --where sat=" + satisfiable, count);
    List<String> words = List.of(command.split(" ", -1));
    List<List<Path>> inputs =
        words.get(0).equals("analyze") ? List.of(files) : files.stream().map(List::of).toList();
    Path tiny = bench.made("uniform -n 5 -r 1 --where sat", 1).get(0);
    double startUp = Bench.best(() -> bench.hardsat("solve", tiny)).seconds();
    double ours = 0;
    double theirs = 0;
    for (List<Path> input : inputs) {
      FinishedProgram now = bench.hardsat(words, input, "--jobs=1", "--quiet").expecting(0);
      FinishedProgram then =
          FinishedProgram.of(release, words, input, "--jobs=1", "--quiet").expecting(0);
      if (!now.output().equals(then.output())) {
        throw new IllegalStateException(command + " differs from the release on " + input);
      }
      ours += now.seconds() - startUp;
      theirs += then.seconds() - startUp;
    }
    String job = words.get(1).replace("--measure=", "");
    table.row(job, count + " with n = " + vars, ours / count, "0.1.0", theirs / count, 3);
  }
}
