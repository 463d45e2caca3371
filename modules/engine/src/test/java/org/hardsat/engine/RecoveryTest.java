package org.hardsat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hardsat.engine.Toys.contents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.io.Compression;
import org.hardsat.gen.Instance;
import org.hardsat.store.Failures;
import org.hardsat.store.Lock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run makes of a loss of power, a damaged part, and a lack of memory or stack. */
class RecoveryTest {
  private static final Recipe RECIPE = Recipe.of("units").where("sat").seed(1);

  private final Hardsat hardsat = Toys.engine().jobs(2).build();
  @TempDir private Path temp;

  private static void markUnfinished(Path folder) throws IOException {
    Path file = folder.resolve("dataset.json");
    Files.writeString(file, Files.readString(file).replaceFirst("\"count\": \\d+", "\"count\": 0"));
  }

  /** Cuts a file short, or puts zeros from some point on. */
  private static void tear(Path file, RandomSource random) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int at = random.nextInt(bytes.length);
    if (random.nextBoolean()) {
      bytes = Arrays.copyOf(bytes, at);
    } else {
      Arrays.fill(bytes, at, bytes.length - random.nextInt(2), (byte) 0);
    }
    Files.write(file, bytes);
  }

  @Test
  void whatALossOfPowerTearsIsMadeAgain() throws IOException {
    RandomSource random = RandomSource.of(1);
    for (int round = 0; round < 60; round++) {
      Path folder = temp.resolve("set" + round);
      Output output =
          Output.to(folder).count(3).compress(round % 3 == 0 ? Compression.GZ : Compression.NONE);
      output = round % 2 == 0 ? output.certify() : output;
      hardsat.generate(RECIPE, output);
      Map<String, String> whole = contents(folder);
      markUnfinished(folder);
      for (String name : whole.keySet()) {
        if (!name.equals("dataset.json") && random.nextInt(3) == 0) {
          tear(folder.resolve(name), random);
        }
      }
      hardsat.generate(RECIPE, output);
      assertThat(contents(folder)).as("round " + round).isEqualTo(whole);
    }
  }

  @Test
  void aResumeReadsOnlyTheFilesThatAreInDoubt() throws IOException {
    Output output = Output.to(temp).count(2);
    hardsat.generate(RECIPE, output);
    Path old = Files.writeString(temp.resolve("000000.cnf"), "mine\n");
    assertThat(hardsat.generate(RECIPE, output).kept()).isEqualTo(2);

    markUnfinished(temp);
    assertThatThrownBy(() -> hardsat.generate(RECIPE, output))
        .hasMessageContaining("Output.force()");
    Files.setLastModifiedTime(old, FileTime.from(Instant.EPOCH));
    assertThat(hardsat.generate(RECIPE, output).kept()).isEqualTo(2);
    assertThat(old).hasContent("mine");
  }

  @Test
  void aRowThatIsMadeAgainKeepsAddedKeys() throws IOException {
    hardsat.generate(RECIPE, Output.to(temp));
    Path manifest = temp.resolve("manifest.jsonl");
    String annotated = Files.readString(manifest).replace("}", ",\"note\":{\"by\":\"me\"}}");
    Files.writeString(manifest, annotated);
    hardsat.generate(RECIPE, Output.to(temp).certify());
    assertThat(Files.readString(manifest)).isEqualTo(annotated);
  }

  @Test
  void aTornPartIsMergedAsFarAsItIsWhole() throws IOException {
    Path folder = temp.resolve("set");
    Path part = folder.resolve(".parts/1+4");
    hardsat.generate(RECIPE, Output.to(folder));
    hardsat.generate(RECIPE, Output.dataset(part).from(1).count(4));
    markUnfinished(part);
    Files.move(part.resolve("000001.cnf"), folder.resolve("000001.cnf"));
    Files.writeString(part.resolve("000003.cnf"), "c");
    List<String> warnings = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    Toys.engine().listener(listener).build().generate(RECIPE, Output.to(folder).count(5));
    hardsat.generate(RECIPE, Output.to(temp.resolve("once")).count(5));
    assertThat(contents(folder)).isEqualTo(contents(temp.resolve("once")));
    assertThat(warnings).singleElement().asString().contains("1+4 is damaged");
  }

  @Test
  @SuppressWarnings("try") // The lock is held, not called.
  void aPartWaitsForTheLockOfAMerge() throws Exception {
    Path part = temp.resolve(".parts/0+1");
    CompletableFuture<Summary> task;
    try (Lock lock = Lock.ofFolder(part, () -> {})) {
      task = CompletableFuture.supplyAsync(() -> hardsat.generate(RECIPE, Output.dataset(part)));
      Thread.sleep(200);
      assertThat(task).isNotDone();
    }
    assertThat(task.get().written()).isEqualTo(1);
  }

  private static int depth(int level) {
    return level < 0 ? 0 : 1 + depth(level + 1);
  }

  @Test
  void anInstanceThatOverflowsTheStackKeepsThoseBeforeIt() {
    Hardsat deep =
        Toys.engine(
                Toys.family(
                    "deep",
                    context -> new Instance(Formula.of(context.index() == 2 ? depth(0) : 1))))
            .jobs(2)
            .build();
    assertThatThrownBy(() -> deep.generate(Recipe.of("deep"), Output.to(temp).count(9)))
        .hasMessageContainingAll("instance 2: out of stack", "-Xss", "2 of 9");
    assertThat(contents(temp))
        .containsOnlyKeys("000000.cnf", "000001.cnf", "dataset.json", "manifest.jsonl");
  }

  @Test
  void anInputThatFillsTheHeapStopsNoOther() throws IOException {
    Hardsat greedy =
        Toys.engine(
                Toys.transform(
                    "greedy",
                    (formula, context) -> {
                      if (formula.vars() == 2) {
                        throw new OutOfMemoryError("Java heap space");
                      }
                      return formula;
                    }))
            .build();
    Path inputs = Files.createDirectory(temp.resolve("in"));
    Files.writeString(inputs.resolve("a.cnf"), "p cnf 2 0\n");
    Files.writeString(inputs.resolve("b.cnf"), "p cnf 1 0\n");
    Path folder = temp.resolve("out");
    Summary summary =
        greedy.transform(Transformation.of("greedy"), Input.under(inputs), Output.to(folder));
    assertThat(List.of(summary.written(), summary.failed())).containsExactly(1L, 1L);
    assertThat(folder.resolve("manifest.jsonl")).content().contains("out of memory", "-Xmx");
  }

  @Test
  void aLackOfMemoryIsFoundHoweverItIsWrapped() {
    for (Throwable cause :
        List.of(
            new IllegalStateException(new OutOfMemoryError()),
            new ExceptionInInitializerError(
                "Exception java.lang.OutOfMemoryError: Java heap space"))) {
      assertThat(Failures.describe(new HardsatException("a plugin failed", cause)))
          .startsWith("out of memory at ");
    }
  }
}
