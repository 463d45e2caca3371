package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Ctrl-C and SIGTERM on commands that would go on for long, and the time that each took to end. The
 * property {@code hardsat.interrupts=all} tries every command with both.
 */
class InterruptIT {
  private static final boolean ALL = "all".equals(System.getProperty("hardsat.interrupts"));

  /**
   * Those that no interrupt of a thread can end, one on several threads, and one with a child
   * process.
   */
  private static final List<String> BLOCKED =
      List.of(
          "analyze --measure hash --format csv --report out/page.html MANY",
          "transform shuffle pipe -o out/",
          "solve hard.cnf --jobs 4",
          "solve hard.cnf --proof out/proof --solver process:command=./sleeper");

  private static final List<String> OTHERS =
      List.of(
          "gen uniform -n 9 -m 5e8",
          "gen uniform -n 1000 -m 5e8 -o out/large.cnf.xz",
          "gen uniform -n 900 -r 4.3 --where sat --count 9 --certify -o out/",
          "gen uniform -n 9 -m 9 --count 1e9 -o out/",
          "transform mus hard.cnf -o out/core.cnf",
          "analyze hard.cnf hard.cnf --report out/page.html",
          "analyze hard.cnf hard.cnf --measure sat --solver process:command=./sleeper",
          "solve -",
          "solve hard.cnf --proof out/proof",
          "verify large",
          "study run spence --scale paper -o out/",
          "export hard.cnf -o out/",
          "pack large -o out/",
          "rules hard.cnf --minisat ./sleeper",
          "plugins check process:command=./sleeper",
          "runtime -o out/image");

  @TempDir private Path temp;

  static Stream<Arguments> commands() {
    return ALL
        ? Stream.concat(BLOCKED.stream(), OTHERS.stream())
            .flatMap(words -> Stream.of(Arguments.of("INT", words), Arguments.of("TERM", words)))
        : BLOCKED.stream().map(it -> Arguments.of(it.startsWith("solve") ? "TERM" : "INT", it));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void itEndsAndLeavesNothing(String signal, String words) throws Exception {
    try (Signals signals = new Signals(temp)) {
      Path out = Files.createDirectory(temp.resolve("out"));
      Path system = Files.createDirectory(temp.resolve("system"));
      ProcessBuilder command = Child.hardsat(prepared(words));
      command.command().addAll(1, List.of("-XX:-UsePerfData", "-Djava.io.tmpdir=" + system));
      command.command().replaceAll(word -> word.equals("-Xmx64m") ? "-Xmx512m" : word);
      Path err = temp.resolve("err");
      // Nobody reads its output or feeds its input, so both block.
      Process process =
          Signals.inForeground(command)
              .directory(temp.toFile())
              .redirectError(err.toFile())
              .start();
      Child child = new Child(process, err, err);
      try {
        awaitWork(child, words);
        List<ProcessHandle> below = process.descendants().toList();
        long start = System.nanoTime();
        signals.send(signal, process);
        Run run = child.finish();
        long millis = (System.nanoTime() - start) / 1_000_000;
        System.out.println("InterruptIT: " + millis + " ms after " + signal + " to " + words);

        assertThat(run.code()).as(run.err()).isEqualTo(signal.equals("INT") ? 130 : 143);
        assertThat(run.err()).isIn("", "hardsat: interrupted\n");
        Signals.assertEnded(below);
        assertThat(system).isEmptyDirectory();
        Map<Path, String> left = Run.tree(out);
        assertThat(left.keySet()).noneMatch(file -> ("/" + file).contains("/."));
      } finally {
        process.destroyForcibly();
      }
    }
  }

  /** Makes the files that a command names, and returns its words. */
  private String prepared(String words) throws Exception {
    Run.of("gen uniform -n 900 -r 4.6 --seed 1 -o", temp.resolve("hard.cnf")).succeeded();
    Path sleeper = Files.writeString(temp.resolve("sleeper"), "#!/bin/sh\nsleep 600\n");
    assertThat(sleeper.toFile().setExecutable(true)).isTrue();
    Tools.run(temp, "mkfifo", "pipe").succeeded();
    if (words.matches("\\w+ large.*")) {
      Run.of("gen uniform -n 1000 -m 4e6 --count 8 --seed 1 -o", temp.resolve("large")).succeeded();
    }
    String name = "x".repeat(200) + ".cnf";
    Files.writeString(temp.resolve(name), "p cnf 1 1\n1 0\n");
    return words.replace("MANY", (name + " ").repeat(900).strip());
  }

  /**
   * Waits until it has a child, or has worked for some time, or has stopped using the processor.
   */
  private static void awaitWork(Child child, String words) throws Exception {
    if (words.contains("sleeper") || words.startsWith("runtime")) {
      int depth = words.startsWith("runtime") ? 1 : 2;
      Signals.await(child, () -> child.process().descendants().count() >= depth);
      return;
    }
    Path out = child.err().resolveSibling("out");
    if (words.contains("out/")) {
      Signals.await(child, () -> !Tools.list(out).isEmpty());
    }
    Duration[] used = {Duration.ZERO};
    Signals.await(
        child,
        () -> {
          Thread.sleep(300);
          Duration earlier = used[0];
          used[0] = child.process().info().totalCpuDuration().orElse(Duration.ZERO);
          return used[0].toMillis() > 1500 || used[0].minus(earlier).toMillis() < 20;
        });
  }
}
