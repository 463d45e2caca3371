package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills runs at seeded points, up to three times each, and lets the same command finish. The
 * properties {@code hardsat.kills} and {@code hardsat.seed} give more and other points.
 */
class KillIT {
  private static final int KILLS = Integer.getInteger("hardsat.kills", 5);
  private static final String FAMILY = "gen uniform -n 30 -m 128 --where sat";
  private static final String STUDY =
      """
      seed = 3

      [[part]]
      name = "made"
      generator = "uniform:vars=20"
      steps = ["where sat"]
      measures = ["backbone", "walksat:runs=3"]
      count = 20
      parameters.clauses = [70, 85]
      pair.subset.then = "irredundant"
      plot = { x = "clauses", y = "backbone.size" }

      [[part]]
      name = "picked"
      generator = "uniform:vars=20,clauses=85"
      measures = ["walksat:runs=3"]
      steps = ["where sat"]
      count = 8
      pick = { by = "walksat.flips", percentiles = [50, 100], measures = ["contribution"] }

      [[part]]
      name = "read"
      folder = "inputs"
      measures = ["backbone"]
      """;

  /**
   * A command, but for its output.
   *
   * @param before one that has finished in the same folder, or nothing
   */
  private record Job(String before, String words) {}

  private final RandomSource random = RandomSource.of(Long.getLong("hardsat.seed", 1));
  private final Map<String, Integer> landings = new TreeMap<>();
  @TempDir private Path temp;
  private int kills;

  @Test
  void theSameCommandFinishesWithTheBytesOfAnUnbrokenRun() throws Exception {
    Run.of(FAMILY + " --seed 9 --count 60 -o", temp.resolve("inputs")).succeeded();
    Files.writeString(temp.resolve("study.toml"), STUDY);
    List<Job> jobs =
        List.of(
            new Job("", FAMILY + " --then bms --certify --compress gz --count 60"),
            new Job("", "study run @study.toml"),
            new Job("", "transform irredundant:order=random @inputs --certify --seed 2"),
            new Job("", "gen uniform -n 50 -m 2000 --seed 0 --from 7 --count 50 --compress xz"),
            new Job(FAMILY + " --seed 4 --count 30", FAMILY + " --seed 4 --count 90 --certify"),
            new Job(FAMILY + " --count 20", "gen uniform -n 9 -m 30 --count 300 --force"),
            new Job("", "transform shuffle @inputs --measure backbone --compress gz"));
    try (Signals signals = new Signals(temp)) {
      for (int round = 0; kills < KILLS; round++) {
        Path folder = Files.createDirectory(temp.resolve("round" + round));
        killAndFinish(jobs.get(round % jobs.size()), folder, signals);
      }
    }
    System.out.println("KillIT: " + kills + " kills; all signals: " + landings);
  }

  private void killAndFinish(Job job, Path round, Signals signals) throws Exception {
    Path folder = round.resolve("killed");
    Map<Path, String> unbroken = unbroken(job, round.resolve("unbroken"), List.of());
    if (!job.before.isEmpty()) {
      Run.of(job.before, "-o", folder).succeeded();
    }
    List<Map<Path, String>> stages = new ArrayList<>();
    for (int left = 1 + random.nextInt(3); left > 0 && kills < KILLS; left--) {
      kill(job, folder, unbroken.size(), signals);
      stages.add(tree(folder));
    }
    Run.of("", arguments(job, folder, List.of())).succeeded();

    if (!job.words.matches(".*--seed.*|study.*")) {
      unbroken = unbroken(job, round.resolve("seeded"), List.of("--seed", seedOf(folder)));
    }
    assertThat(tree(folder)).as(job.words).isEqualTo(unbroken);
    for (Map<Path, String> stage : job.before.isEmpty() ? stages : stages.subList(0, 0)) {
      Leftovers.assertWhole(stage, unbroken);
    }
  }

  /** Signals a run as it starts, once it has some share of its files, or once it has them all. */
  private void kill(Job job, Path folder, int files, Signals signals) throws Exception {
    String signal = kills % 2 == 0 ? "KILL" : "INT";
    int phase = random.nextInt(8);
    long have = Math.min(files, visibleFiles(folder));
    long awaited =
        phase == 0 ? 0 : phase == 1 ? files : have + 1 + random.nextInt((int) (files - have) + 1);
    long micros = random.nextInt(phase == 0 ? 700_000 : 3_000);
    Map<Path, String> before = tree(folder);

    ProcessBuilder command = Child.hardsat("", arguments(job, folder, List.of()));
    Path system = Files.createTempDirectory(folder.getParent(), "temp");
    command.command().addAll(1, List.of("-XX:-UsePerfData", "-Djava.io.tmpdir=" + system));
    Child child = Child.start(Signals.inForeground(command), system.getParent());
    while (awaited > 0
        && child.process().isAlive()
        && (!Files.exists(folder.resolve(".lock"))
            || visibleFiles(folder) < Math.min(files, awaited))) {
      Thread.sleep(2);
    }
    if (!child.process().waitFor(micros, TimeUnit.MICROSECONDS)) {
      signals.send(signal, child.process());
    }
    Run run = child.finish();

    Map<Path, String> after = tree(folder);
    String landing =
        run.code() == 0
            ? "too late"
            : after.equals(before)
                ? "before any change"
                : visibleFiles(folder) >= files ? "with all files there" : "mid-work";
    landings.merge(job.words.split(" ", 2)[0] + " " + signal + " " + landing, 1, Integer::sum);
    if (run.code() != 0) {
      kills++;
      assertThat(run.code()).as(run.err()).isEqualTo(signal.equals("INT") ? 130 : 137);
    }
    if (signal.equals("INT")) {
      assertThat(run.err()).isIn("", "hardsat: interrupted\n");
      assertThat(after.keySet()).noneMatch(it -> Leftovers.isHidden(it) && !before.containsKey(it));
      assertThat(system).isEmptyDirectory();
    }
  }

  private Map<Path, String> unbroken(Job job, Path folder, List<String> more) throws IOException {
    Run.of("", arguments(job, folder, more)).succeeded();
    return tree(folder);
  }

  private Object[] arguments(Job job, Path folder, List<String> more) {
    List<Object> words = new ArrayList<>();
    for (String word : job.words.split(" ", -1)) {
      words.add(word.startsWith("@") ? temp.resolve(word.substring(1)) : word);
    }
    words.addAll(more);
    words.addAll(List.of("--jobs", 1 + random.nextInt(3), "-o", folder));
    return words.toArray();
  }

  private static String seedOf(Path folder) throws IOException {
    Matcher seed =
        Pattern.compile("\"seed\": (-?\\d+)")
            .matcher(Files.readString(folder.resolve("dataset.json")));
    assertThat(seed.find()).isTrue();
    return seed.group(1);
  }

  private static Map<Path, String> tree(Path folder) throws IOException {
    return Files.exists(folder) ? Run.tree(folder) : Map.of();
  }

  /** Counts by name alone, as a run is renaming files meanwhile. */
  private static long visibleFiles(Path folder) {
    if (!Files.isDirectory(folder)) {
      return 0;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !Leftovers.isHidden(file))
          .mapToLong(file -> file.getFileName().toString().contains(".") ? 1 : visibleFiles(file))
          .sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
