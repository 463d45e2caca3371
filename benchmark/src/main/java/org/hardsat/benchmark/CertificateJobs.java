package org.hardsat.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Certificates of hard formulas, against the search of the yardstick {@code tree}. */
final class CertificateJobs {
  private static final int SEEDS = 3;

  private final Bench bench;
  private final MarkdownTable table;

  CertificateJobs(Bench bench, MarkdownTable table) {
    this.bench = bench;
    this.table = table;
  }

  void run() {
    if (table.wants("certify")) {
      certify(300);
      certify(350);
    }
  }

  /** Times whole commands on one formula each, start-up included. */
  private void certify(int vars) {
    double making = 0;
    double checking = 0;
    double searching = 0;
    long bytes = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      Path folder = bench.fresh("");
      List<String> recipe =
          List.of("uniform", "-n", "" + vars, "-r", "4.4", "--where=sat=false", "--seed=" + seed);
      making +=
          bench
              .hardsat("gen", recipe, "--bare", "--certify", "--jobs=1", "-o", folder + "/")
              .expecting(0)
              .seconds();
      checking += bench.hardsat("verify", folder).expecting(0).seconds();
      FinishedProgram search = bench.yardstick("tree", "prove", folder.resolve("000000.cnf"));
      searching += Double.parseDouble(search.all("^unsat .* search_s (\\S+)").get(0));
      bytes = Math.max(bytes, size(folder.resolve("000000.cert")));
      if (vars == 300) {
        export(folder);
      }
    }
    String set = "n = " + vars + ", at most " + bytes / 1000 + " kB";
    table.row("gen --certify", set, making / SEEDS, "tree prove", searching / SEEDS, 1 / 1.3);
    table.row("verify", set, checking / SEEDS, "tree prove", searching / SEEDS, 1 / 0.6);
  }

  /** Fails unless each checker that is there accepts the exported proof. */
  private void export(Path dataset) {
    for (List<String> checker :
        List.of(
            List.of("drat-trim", "drat", "s VERIFIED"),
            List.of("lrat-check", "lrat", "c VERIFIED"),
            List.of("cake_lpr", "lrat", "s VERIFIED UNSAT"))) {
      Optional<Path> program = Peers.named(checker.get(0));
      if (program.isPresent()) {
        Path out = bench.fresh("");
        bench.hardsat("proofs", dataset, "--as=" + checker.get(1), "-o", out).expecting(0);
        List<Path> proof = bench.files(1, out, "*." + checker.get(1));
        String verdict =
            FinishedProgram.of(program.get(), bench.files(1, out, "*.cnf"), proof).output();
        if (!verdict.contains(checker.get(2))) {
          throw new IllegalStateException(checker.get(0) + " refuses the proof: " + verdict);
        }
      }
    }
  }

  private static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
