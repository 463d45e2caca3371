package org.hardsat.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Model counts against sharpSAT. Each file gets its own process, so the JIT warms up each time. */
final class CountJobs {
  private final Bench bench;
  private final MarkdownTable table;
  private final Path real;

  CountJobs(Bench bench, MarkdownTable table, Path real) {
    this.bench = bench;
    this.table = table;
    this.real = real;
  }

  void run() {
    if (table.wants("count real")) {
      Peers.named("sharpSAT").ifPresent(peer -> compare("count real", realFiles(), peer));
    }
    if (table.wants("count sparse")) {
      Peers.named("sharpSAT").ifPresent(peer -> compare("count sparse", sparseFiles(), peer));
    }
  }

  /** Returns, unpacked, the files that have a count in {@code expected.tsv}. */
  private List<Path> realFiles() {
    List<Path> files = new ArrayList<>();
    try {
      for (String line : Files.readAllLines(real.resolve("expected.tsv"))) {
        String[] cells = line.split("\t", -1);
        if (cells[3].matches("\\d+")) {
          Path packed = Files.copy(real.resolve(cells[0]), bench.fresh(".cnf.xz"));
          FinishedProgram.of("xz", "-d", packed).expecting(0);
          files.add(Path.of(packed.toString().replaceFirst("\\.xz$", "")));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private List<Path> sparseFiles() {
    return List.of("1.5", "2", "2.5").stream()
        .map(ratio -> bench.made("uniform -n 70 -r " + ratio, 1).get(0))
        .toList();
  }

  private void compare(String job, List<Path> files, Path peer) {
    Path tiny = bench.made("uniform -n 5 -m 1", 1).get(0);
    FinishedProgram ourStart = Bench.best(() -> count(tiny));
    FinishedProgram theirStart = Bench.best(() -> count(peer, tiny));
    double ours = 0;
    double theirs = 0;
    for (Path file : files) {
      FinishedProgram run = Bench.less(count(file), ourStart);
      FinishedProgram other = Bench.less(count(peer, file), theirStart);
      List<String> models = run.all("\"count.models\":(\\d+)");
      if (models.isEmpty() || !models.equals(other.all("^# solutions\\s+(\\d+)"))) {
        throw new IllegalStateException("the counts differ on " + file);
      }
      ours += run.seconds();
      theirs += other.seconds();
    }
    table.row(job, files.size() + " files together", ours, "sharpSAT", theirs, 1);
  }

  private FinishedProgram count(Path file) {
    return bench
        .hardsat("analyze", "--measure=count", "--format=jsonl", "--jobs=1", file)
        .expecting(0);
  }

  /** The peer leaves its statistics in the current folder, so it runs beside the file. */
  private static FinishedProgram count(Path peer, Path file) {
    Path whole = file.toAbsolutePath();
    return FinishedProgram.of(
            "sh",
            "-c",
            "cd \"$1\" && exec \"$0\" \"$2\"",
            peer.toAbsolutePath(),
            whole.resolveSibling(""),
            whole)
        .expecting(0);
  }
}
