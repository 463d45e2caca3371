package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hardsat.distribution.Run.tree;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hardsat.store.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir private Path temp;

  private Run python(String... arguments) throws Exception {
    assumeTrue(Files.isExecutable(Path.of(PYTHON)), "needs python3");
    Run numpy = Child.start(new ProcessBuilder(PYTHON, "-c", "import numpy"), temp).finish();
    assumeTrue(numpy.code() == 0, "needs python3-numpy");
    List<String> command = Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toList();
    return Child.start(new ProcessBuilder(command), temp).finish();
  }

  private Path twins(int count) {
    Path folder = temp.resolve("twins");
    Run.of("gen sr -n 10 --min-vars 6 --seed 1 --count", count, "-o", folder).succeeded();
    return folder;
  }

  private static List<Object> column(Path export, String key) throws IOException {
    return Files.readAllLines(export.resolve("index.jsonl")).stream()
        .<Object>map(
            line -> Json.object(line.getBytes(StandardCharsets.UTF_8)).orElseThrow().get(key))
        .toList();
  }

  @Test
  void numpyLoadsWhatBruteForceFinds() throws Exception {
    Path odd = Files.createDirectory(temp.resolve("odd"));
    List<String> texts =
        List.of(
            "p cnf 0 0\n",
            "p cnf 3 0\n",
            "p cnf 0 1\n0\n",
            "p cnf 2 3\n1 0\n0\n0\n",
            "p cnf 4 4\n2 2 0\n1 -1 0\n-2 3 0\n-2 3 0\n",
            "p cnf 5 4\n2 2 0\n1 -1 0\n-2 3 0\n-2 3 0\n");
    for (int i = 0; i < texts.size(); i++) {
      Files.writeString(odd.resolve(i + ".cnf"), texts.get(i));
    }
    Path out = temp.resolve("out");
    Run.of("export", twins(30), odd, "-o", out).succeeded();
    Path script = Path.of(ExportTest.class.getResource("check_export.py").toURI());
    assertThat(python(script.toString(), out.toString()).succeeded()).isEqualTo("36 checked\n");
  }

  @Test
  void theBytesAreTheSameOnAnySolverAndAfterExtending() throws IOException {
    Path grown = temp.resolve("grown");
    Run.of("export --solver sat4j --jobs 1", twins(6), "-o", grown).succeeded();
    Map<Path, String> before = tree(grown);
    before.remove(Path.of("index.jsonl"));
    Run.of("export --solver bitset-java", twins(16), "-o", grown).succeeded();
    assertThat(tree(grown)).containsAllEntriesOf(before).hasSize(18);

    Run.of("export --jobs 3", twins(16), "-o", temp.resolve("whole")).succeeded();
    assertThat(tree(grown)).isEqualTo(tree(temp.resolve("whole")));
  }

  @Test
  void twinsAndShuffledCopiesShareASplit() throws IOException {
    Path twins = twins(60);
    Path shuffled = temp.resolve("shuffled");
    Run.of("transform shuffle --seed 1", twins, "-o", shuffled).succeeded();
    Path out = temp.resolve("out");
    Run run = Run.of("export --labels sat --split 40,30,30", twins, shuffled, "-o", out);
    assertThat(run.succeeded()).matches("\\d+ train, \\d+ validation, \\d+ test\n");
    assertThat(run.err()).isEmpty();
    List<Object> splits = column(out, "split");
    assertThat(splits).contains("train", "validation", "test");
    for (int i = 0; i < 60; i++) {
      assertThat(splits.get(i)).isEqualTo(splits.get(i ^ 1)).isEqualTo(splits.get(60 + i));
    }
  }

  @Test
  void aRegularFamilyIsOneGroupAndSaysSo() {
    Path regular = temp.resolve("regular");
    Run.of("gen balanced -n 12 -m 24 --count 9 --seed 1 -o", regular).succeeded();
    assertThat(Run.of("export --labels sat", regular, "-o", temp.resolve("a")).err())
        .contains("9 formulas are in only 1 group");
    assertThat(Run.of("export --labels sat --group gbd", regular, "-o", temp.resolve("b")).err())
        .isEmpty();
  }

  @Test
  void aLabelThatTimedOutIsMarkedAndMadeByTheNextRun() throws Exception {
    Path twins = twins(2);
    Path out = temp.resolve("out");
    Run late = Run.of("export --timeout 1e-9", twins, "-o", out);
    late.succeeded();
    assertThat(late.err()).contains("000001.cnf: the time limit ran out");
    assertThat(column(out, "sat")).containsOnlyNulls();
    Path early =
        Files.copy(out.resolve(column(out, "file").get(1).toString()), temp.resolve("a.npz"));

    Run.of("export", twins, "-o", out).succeeded();
    assertThat(column(out, "sat")).containsExactly(false, true);
    assertThat(column(out, "timeouts")).containsOnly(List.of());
    String code =
        "import numpy, sys; d = numpy.load(sys.argv[1]);"
            + " print(d['sat'], d['sat_status'], d['mus_status'], d['mus'][0], d['marginals'][0])";
    assertThat(python("-c", code, early.toString()).succeeded()).isEqualTo("-1 2 2 -1 nan\n");
  }

  @Test
  void nothingIsReplacedWithoutForce() throws IOException {
    Path twins = twins(8);
    Path out = Files.createDirectory(temp.resolve("out"));
    Path index = Files.writeString(out.resolve("index.jsonl"), "mine");
    assertThat(Run.of("export", twins, "-o", out).failed(1)).contains("--force");
    assertThat(tree(out)).containsOnly(Map.entry(index.getFileName(), "mine"));
    Run.of("export --split 100,0,0 --force", twins, "-o", out).succeeded();

    Path example = Files.writeString(out.resolve(column(out, "file").get(0).toString()), "mine");
    assertThat(Run.of("export --split 100,0,0", twins, "-o", out).failed(1)).contains("--force");
    assertThat(example).hasContent("mine");

    Files.writeString(out.resolve("train/notes.npz"), "mine");
    Map<Path, String> before = tree(out);
    assertThat(Run.of("export --split 0,0,100", twins, "-o", out).failed(1)).contains("--force");
    assertThat(tree(out)).isEqualTo(before);
    Run.of("export --split 0,0,100 --force", twins, "-o", out).succeeded();
    assertThat(out.resolve("train").toFile().list()).containsExactly("notes.npz");
  }

  @Test
  void aBadFileStopsNoOtherAndACopyIsWrittenOnce() throws IOException {
    Path bad = Files.writeString(temp.resolve("bad.cnf"), "p cnf 1 1\nx 0\n");
    Path twins = twins(2);
    Path out = temp.resolve("out");
    Run run = Run.of("export --split 100,0,0 --jobs 4", bad, twins, twins, "-o", out);
    assertThat(run.failed(1)).contains("bad.cnf");
    assertThat(run.out()).startsWith("2 train");
    assertThat(column(out, "error")).hasSize(5).first().isNotNull();

    assertThat(Run.of("export", twins).failed(2)).contains("-o");
    assertThat(Run.of("export --labels sat,x", twins, "-o", out).failed(2)).contains("marginals");
    assertThat(Run.of("export --split 80,10,5", twins, "-o", out).failed(2)).contains("100");
  }
}
