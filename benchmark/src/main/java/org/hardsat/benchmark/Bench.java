package org.hardsat.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The programs and formulas that the jobs use, and the ways in which they are timed. */
final class Bench {
  private final Path hardsat;
  private final Path satlib;
  private final Path yardsticks;
  private final Path work;
  private final Map<List<Object>, FinishedProgram> peerRuns = new HashMap<>();
  private final Map<String, List<Path>> generated = new HashMap<>();
  private int paths;

  Bench(Path hardsat, Path satlib, Path yardsticks, Path work) {
    this.hardsat = hardsat;
    this.satlib = satlib;
    this.yardsticks = yardsticks;
    this.work = work;
  }

  /** Returns the first files of SATLIB that match each pattern, such as {@code rti/*}. */
  List<Path> files(int most, String... patterns) {
    List<Path> files = new ArrayList<>();
    for (String pattern : patterns) {
      Path glob = Path.of(pattern);
      files.addAll(files(most, satlib.resolve(glob.getName(0)), glob.getName(1).toString()));
    }
    return files;
  }

  /** Returns the first files of a folder that match a pattern. */
  List<Path> files(int most, Path folder, String pattern) {
    List<Path> matches = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, pattern)) {
      found.forEach(matches::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return matches.stream().sorted().limit(most).toList();
  }

  /** Returns a path that is not yet in use. */
  Path fresh(String suffix) {
    return work.resolve(paths++ + suffix);
  }

  /** Returns a new folder that holds these files, in order, that many times over. */
  Path folder(List<Path> files, int copies) {
    try {
      Path folder = Files.createDirectory(fresh(""));
      for (int i = 0; i < copies * files.size(); i++) {
        Files.copy(
            files.get(i % files.size()), folder.resolve(String.format(Locale.ROOT, "%06d.cnf", i)));
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the first formulas of a family with its options, from seed 1. */
  List<Path> made(String family, int count) {
    return generated.computeIfAbsent(
        family + " --count " + count,
        words -> {
          Path folder = fresh("");
          hardsat("gen", List.of(words.split(" ", -1)), "--seed=1", "--bare", "-o", folder + "/")
              .expecting(0);
          return files(count, folder, "*.cnf");
        });
  }

  Path launcher() {
    return hardsat;
  }

  /** Runs the product. */
  FinishedProgram hardsat(Object... parts) {
    return FinishedProgram.of(
        Stream.concat(Stream.of((Object) hardsat), Stream.of(parts)).toArray());
  }

  /** Runs a yardstick, unless it has run with these arguments before. */
  FinishedProgram yardstick(String name, Object... parts) {
    return peerRuns.computeIfAbsent(
        Stream.concat(Stream.of((Object) yardsticks.resolve(name)), Stream.of(parts)).toList(),
        command -> FinishedProgram.of(command.toArray()).expecting(0));
  }

  /**
   * Runs a command on copies of files, and takes off its start-up: the least time that it takes on
   * one tiny formula. The time that the JIT compiler needs to warm up stays in.
   */
  FinishedProgram onCopies(
      List<Path> files, int copies, boolean satisfiable, Function<Path, FinishedProgram> command) {
    Path tiny = fresh(".cnf");
    try {
      Files.writeString(tiny, "p cnf 1 2\n1 0\n" + (satisfiable ? "1" : "-1") + " 0\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Path alone = folder(List.of(tiny), 1);
    Path folder = folder(files, copies);
    return less(command.apply(folder).expecting(0), best(() -> command.apply(alone).expecting(0)));
  }

  /** Returns the quickest of three runs. */
  static FinishedProgram best(Supplier<FinishedProgram> command) {
    return Stream.generate(command)
        .limit(3)
        .min(Comparator.comparingDouble(FinishedProgram::seconds))
        .orElseThrow();
  }

  /** Returns a run without the time of another. */
  static FinishedProgram less(FinishedProgram run, FinishedProgram startUp) {
    return new FinishedProgram(run.seconds() - startUp.seconds(), run.exit(), run.output());
  }
}
