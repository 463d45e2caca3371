package org.hardsat.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Images: their size, and the time of a small job beside that of an empty Java program. */
final class ImageJobs {
  private static final int RUNS = 15;
  private static final double MAX_START_UP = 12;
  private static final double MAX_MEGABYTES = 70;

  private final Bench bench;

  ImageJobs(Bench bench) {
    this.bench = bench;
  }

  void run() {
    Path pure = image("bitset-java,sat4j");
    Path full = image("all");
    double empty = median(emptyProgram());
    System.out.println("\n| Image | Job | Measured | Against | Target |\n|---|---|---|---|---|");
    double megabytes = megabytes(pure);
    row(
        "pure Java",
        "size",
        String.format(Locale.ROOT, "%.1f MB", megabytes),
        "",
        verdict(megabytes, MAX_MEGABYTES, " MB"));
    row("full", "size", String.format(Locale.ROOT, "%.1f MB", megabytes(full)), "", "");
    for (Path image : List.of(pure, full)) {
      for (String job :
          List.of("gen uniform -n 100 -m 429", "gen uniform -n 100 -m 429 --where sat")) {
        List<String> words = List.of(job.split(" ", -1));
        double ours =
            median(() -> FinishedProgram.of(image.resolve("bin/hardsat"), words, "--seed=1"));
        row(
            image.equals(pure) ? "pure Java" : "full",
            "`" + job + "`",
            String.format(Locale.ROOT, "%.0f ms", ours * 1e3),
            String.format(
                Locale.ROOT, "%.1fx an empty program's %.0f ms", ours / empty, empty * 1e3),
            verdict(ours / empty, MAX_START_UP, "x"));
      }
    }
  }

  private Path image(String with) {
    Path folder = bench.fresh("");
    bench.hardsat("runtime", "-o", folder, "--with", with).expecting(0);
    return folder;
  }

  /** The launcher takes the same JDK as the benchmark does. */
  private Supplier<FinishedProgram> emptyProgram() {
    Path bin = Path.of(System.getProperty("java.home"), "bin");
    Path classes = bench.fresh("");
    Path source = bench.fresh(".java");
    try {
      Files.writeString(source, "class Empty { public static void main(String[] args) {} }");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FinishedProgram.of(bin.resolve("javac"), "-d", classes, source).expecting(0);
    return () -> FinishedProgram.of(bin.resolve("java"), "-cp", classes, "Empty");
  }

  private static double median(Supplier<FinishedProgram> command) {
    return DoubleStream.generate(() -> command.get().expecting(0).seconds())
        .limit(RUNS)
        .sorted()
        .toArray()[RUNS / 2];
  }

  private static double megabytes(Path image) {
    try (Stream<Path> files = Files.walk(image)) {
      return files
          .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .mapToDouble(file -> (double) file.toFile().length() / 1e6)
          .sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String verdict(double value, double limit, String unit) {
    return String.format(
        Locale.ROOT, "under %.0f%s%s", limit, unit, value < limit ? "" : " MISSED");
  }

  private static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
