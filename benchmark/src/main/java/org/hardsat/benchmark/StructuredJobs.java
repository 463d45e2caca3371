package org.hardsat.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Backbones, redundancy and cores of real formulas, against the specialists and release 0.1.0. */
final class StructuredJobs {
  /** The feature models that release 0.1.0 does not finish in 40 s. */
  private static final List<String> LARGEST = List.of("erp", "linux-2.6.33");

  private static final List<String> OPTIONS = List.of("--jobs=1", "--seed=1", "--quiet");
  private static final String TINY = "uniform -n 5 -r 1 --where sat";

  private final Bench bench;
  private final MarkdownTable table;
  private final Path real;
  private final Map<Path, Path> plain = new HashMap<>();

  StructuredJobs(Bench bench, MarkdownTable table, Path real) {
    this.bench = bench;
    this.table = table;
    this.real = real;
  }

  void run() {
    if (table.wants("real backbone")) {
      Peers.named("cadiback").ifPresent(this::backbones);
    }
    if (table.wants("real redundancy")) {
      Peers.named("hardsat-0.1.0").ifPresent(this::redundancy);
    }
    if (table.wants("real certify")) {
      LARGEST.forEach(name -> certify(name, unpacked("feature-models", name)));
      certify("feature-models", unpacked("feature-models", "*"));
    }
    if (table.wants("real mus")) {
      Peers.named("muser2").ifPresent(this::cores);
    }
  }

  private void backbones(Path cadiback) {
    for (String set : List.of("feature-models", "model-checking")) {
      List<Path> files = unpacked(set, "*");
      FinishedProgram ours = analyze("backbone", files);
      List<String> sizes = new ArrayList<>();
      double theirs = 0;
      for (Path file : files) {
        FinishedProgram run = FinishedProgram.of(cadiback, "-q", file).expecting(10);
        sizes.add("" + run.all("^b (-?[1-9]\\d*)$").size());
        theirs += run.seconds();
      }
      agree(ours.all("\"backbone.size\":(\\d+)"), sizes, set);
      table.row("real backbone", set + " together", ours.seconds(), "cadiback", theirs, 2);
    }
  }

  private void redundancy(Path release) {
    List<Path> files = unpacked("feature-models", "*");
    List<Path> largest = new ArrayList<>();
    LARGEST.forEach(name -> largest.addAll(unpacked("feature-models", name)));
    files.removeAll(largest);
    List<Object> command = List.of(release, "analyze", "--measure=redundancy", "--format=jsonl");
    FinishedProgram startUp =
        Bench.best(() -> FinishedProgram.of(command, bench.made(TINY, 1)).expecting(0));
    FinishedProgram ours = analyze("redundancy", files);
    FinishedProgram theirs = Bench.less(FinishedProgram.of(command, OPTIONS, files), startUp);
    String kept = "\"redundancy.kept\":(\\d+)";
    agree(ours.all(kept), theirs.all(kept), "feature-models");
    String set = files.size() + " feature-models together";
    table.row("real redundancy", set, ours.seconds(), "0.1.0", theirs.seconds(), 10);
    List<Path> freebsd = unpacked("feature-models", "freebsd");
    double mark = Bench.less(FinishedProgram.of(command, OPTIONS, freebsd), startUp).seconds();
    for (int i = 0; i < largest.size(); i++) {
      double seconds = analyze("redundancy", List.of(largest.get(i))).seconds();
      table.row("real redundancy", LARGEST.get(i), seconds, "0.1.0 on freebsd", mark, 1);
    }
  }

  private void certify(String set, List<Path> files) {
    List<Path> datasets = new ArrayList<>();
    double alone = irredundant(files, List.of(), new ArrayList<>());
    double certified = irredundant(files, List.of("--certify"), datasets);
    double verified =
        Bench.less(verify(datasets.get(0)), Bench.best(() -> verify(datasets.get(1)))).seconds();
    table.row("real certify", set, certified, "irredundant alone", alone, 0.2);
    table.row("real certify, verify", set, verified, "irredundant alone", alone, 0.2);
  }

  /** Adds the dataset of the files, and then those of a tiny formula. */
  private double irredundant(List<Path> files, List<String> flags, List<Path> datasets) {
    return bench
        .onCopies(
            files,
            1,
            true,
            in -> {
              Path out = bench.fresh("");
              datasets.add(out);
              return bench.hardsat("transform", "irredundant", OPTIONS, flags, "-o", out, in);
            })
        .seconds();
  }

  private FinishedProgram verify(Path dataset) {
    return bench.hardsat("verify", "--jobs=1", dataset).expecting(0);
  }

  private void cores(Path muser) {
    for (Path file : bench.files(8, "circuits/{bf,ssa0,ssa2,ssa6}*")) {
      double theirs = Bench.best(() -> FinishedProgram.of(muser, file).expecting(20)).seconds();
      double ours = MeasureJobs.musSeconds(bench, file);
      table.row("real mus", "" + file.getFileName(), ours, "muser2", theirs, 1);
    }
  }

  private FinishedProgram analyze(String measure, List<Path> files) {
    List<String> words = List.of("analyze", "--measure", measure, "--format=jsonl");
    return bench.onCopies(files, 1, true, in -> bench.hardsat(words, OPTIONS, in));
  }

  private static void agree(List<String> ours, List<String> theirs, String set) {
    if (!ours.equals(theirs)) {
      throw new IllegalStateException("on " + set + " we find " + ours + ", and not " + theirs);
    }
  }

  /** Returns plain copies of compressed files, so that neither side is timed on unpacking. */
  private List<Path> unpacked(String folder, String pattern) {
    List<Path> copies = new ArrayList<>();
    for (Path file : bench.files(Integer.MAX_VALUE, real.resolve(folder), pattern + ".cnf.xz")) {
      copies.add(plain.computeIfAbsent(file, this::unpack));
    }
    return copies;
  }

  private Path unpack(Path file) {
    try {
      Path packed = Files.copy(file, bench.fresh(".cnf.xz"));
      FinishedProgram.of("xz", "-d", packed).expecting(0);
      return Path.of(packed.toString().replaceFirst("\\.xz$", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
