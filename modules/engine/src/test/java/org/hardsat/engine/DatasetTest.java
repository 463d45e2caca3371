package org.hardsat.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hardsat.engine.Toys.contents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.Compression;
import org.hardsat.extension.Fields;
import org.hardsat.gen.Instance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasetTest {
  private static final Recipe RECIPE = Recipe.of("units").where("sat").measure("die").seed(1);

  private final Hardsat hardsat = Toys.engine().jobs(3).build();
  @TempDir private Path temp;
  private Path folder;
  private Path manifest;
  private Output four;

  @BeforeEach
  void name() {
    folder = temp.resolve("set");
    manifest = folder.resolve("manifest.jsonl");
    four = Output.to(folder).count(4);
  }

  @Test
  void aRunCutOffAnywhereResumesToTheSameBytes() throws IOException {
    hardsat.generate(RECIPE, four.certify());
    Map<String, String> whole = contents(folder);
    String rows = Files.readString(manifest);
    for (int cut = 0; cut < rows.length(); cut += 13) {
      String left = rows.substring(0, cut);
      Files.writeString(manifest, left);
      long finished = left.chars().filter(c -> c == '\n').count();
      // The next instance has none, one or both of its files, and later ones have drafts.
      for (long i = finished; i < 4; i++) {
        if (i > finished || cut % 3 < 2) {
          Files.move(
              folder.resolve("00000" + i + ".cert"), folder.resolve(".00000" + i + ".cert.tmp"));
        }
        if (i > finished || cut % 3 < 1) {
          Files.move(
              folder.resolve("00000" + i + ".cnf"), folder.resolve(".00000" + i + ".cnf.tmp"));
        }
      }
      Files.createFile(folder.resolve(".lock"));
      assertThat(hardsat.generate(RECIPE, four.certify()).kept()).isEqualTo(finished);
      assertThat(contents(folder)).isEqualTo(whole);
    }
  }

  @Test
  void anExtendedDatasetIsTheOneMadeAtOnce() {
    Recipe unseeded = Recipe.of("units").where("sat");
    long seed = hardsat.generate(unseeded, four.compress(Compression.GZ)).seed();
    hardsat.generate(unseeded, four.compress(Compression.GZ).count(6));
    hardsat.generate(unseeded, four.compress(Compression.GZ).from(6).certify());
    hardsat.generate(unseeded, four.compress(Compression.GZ));

    Output once = Output.to(temp.resolve("once")).count(10).compress(Compression.GZ).certify();
    Toys.engine().jobs(1).build().generate(unseeded.seed(seed), once);
    assertThat(contents(folder)).isEqualTo(contents(temp.resolve("once"))).hasSize(22);
    assertThat(hardsat.verify(folder).passed()).isTrue();
  }

  @Test
  void lostFilesAreMadeAgain() throws IOException {
    hardsat.generate(RECIPE, four);
    Map<String, String> whole = contents(folder);
    Files.delete(folder.resolve("000001.cnf"));
    Files.write(folder.resolve("000002.cnf"), new byte[0]);
    assertThat(hardsat.generate(RECIPE, four)).isEqualTo(new Summary(1, 2, 2, 0));
    assertThat(contents(folder)).isEqualTo(whole);
  }

  @Test
  void anotherRecipeIsRefusedUnlessForced() throws IOException {
    hardsat.generate(RECIPE, four);
    Files.writeString(folder.resolve("notes.txt"), "mine");
    Map<String, String> before = contents(folder);
    for (Recipe other : List.of(RECIPE.seed(2), RECIPE.then("add"), RECIPE.measure("coin"))) {
      assertThatThrownBy(() -> hardsat.generate(other, four))
          .hasMessageContainingAll("different recipe", "Output.force()");
    }
    for (Output other : List.of(four.bare(), four.compress(Compression.XZ), four.from(5))) {
      assertThatThrownBy(() -> hardsat.generate(RECIPE, other))
          .hasMessageContaining("Output.force()");
    }
    assertThat(contents(folder)).isEqualTo(before);

    hardsat.generate(RECIPE.seed(2), four.count(1).force());
    assertThat(contents(folder))
        .containsOnlyKeys("000000.cnf", "dataset.json", "manifest.jsonl", "notes.txt");
  }

  @Test
  void nothingOfTheUsersIsOverwritten() throws IOException {
    Path mine = Files.createDirectory(folder).resolve("000002.cnf");
    Files.writeString(mine, "mine");
    assertThatThrownBy(() -> hardsat.generate(RECIPE, four)).hasMessageContaining("Output.force()");
    assertThatThrownBy(() -> hardsat.generate(RECIPE, Output.to(mine)))
        .hasMessageContaining("the option force");
    assertThat(contents(folder)).containsOnly(Map.entry("000002.cnf", "mine"));

    hardsat.generate(RECIPE, four.count(2).force());
    assertThatThrownBy(() -> hardsat.generate(RECIPE, four))
        .hasMessageContainingAll("000002.cnf", "Output.force()");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aManifestCannotPointOutside() throws IOException {
    hardsat.generate(RECIPE, four);
    Map<String, String> whole = contents(folder);
    Path outside = Files.writeString(temp.resolve("other.cnf"), "mine");
    Files.writeString(manifest, Files.readString(manifest).replace("000001.cnf", "../other.cnf"));
    assertThatThrownBy(() -> hardsat.generate(RECIPE, four)).hasMessageContaining("line 2");
    hardsat.generate(RECIPE, four.force());
    assertThat(contents(folder)).isEqualTo(whole);

    Files.delete(manifest);
    Files.createSymbolicLink(manifest, outside);
    assertThatThrownBy(() -> hardsat.generate(RECIPE, four)).isInstanceOf(HardsatException.class);
    assertThat(outside).hasContent("mine");
  }

  @Test
  void aSecondRunIsRefusedWhileTheFirstWrites() {
    List<String> refusals = new ArrayList<>();
    Listener intruder =
        new Listener() {
          @Override
          public void written(Fields row) {
            try {
              hardsat.generate(RECIPE, four);
            } catch (HardsatException e) {
              refusals.add(e.getMessage());
            }
          }
        };
    Toys.engine().listener(intruder).build().generate(RECIPE, four);
    assertThat(refusals).hasSize(4).allMatch(line -> line.contains("another run"));
  }

  @Test
  void aFailureKeepsTheFinishedInstances() {
    Hardsat failing =
        Toys.engine(
                Toys.family(
                    "tiring",
                    context -> {
                      if (context.index() == 2) {
                        throw new HardsatException("out of patience");
                      }
                      return new Instance(Formula.of(1));
                    }))
            .jobs(3)
            .build();
    assertThatThrownBy(() -> failing.generate(Recipe.of("tiring"), four.count(50)))
        .hasMessageContainingAll("instance 2: out of patience", "2 of 50");
    assertThat(contents(folder))
        .containsOnlyKeys("000000.cnf", "000001.cnf", "dataset.json", "manifest.jsonl");
  }

  @Test
  void aBadInputGetsARowAndIsTriedAgain() throws IOException {
    Path inputs = Files.createDirectory(temp.resolve("in"));
    Files.writeString(inputs.resolve("f9.cnf"), "nonsense");
    Files.writeString(inputs.resolve("f10.cnf"), "p cnf 6 1\n1 0\n");
    Transformation add = Transformation.of("add").seed(1);
    assertThat(hardsat.transform(add, Input.under(inputs), Output.to(folder)))
        .isEqualTo(new Summary(1, 1, 0, 1));
    assertThat(Files.readAllLines(manifest).get(0)).contains("\"error\"", "f9.cnf");

    Files.writeString(inputs.resolve("f9.cnf"), "p cnf 6 1\n2 0\n");
    hardsat.transform(add, Input.under(inputs), Output.to(folder));
    hardsat.transform(add, Input.under(inputs), Output.to(temp.resolve("once")));
    assertThat(contents(folder)).isEqualTo(contents(temp.resolve("once")));
    hardsat.transform(
        add, Input.under(inputs.resolve("f10.cnf")), Output.to(temp.resolve("a.cnf")));
    assertThat(temp.resolve("a.cnf")).hasSameBinaryContentAs(folder.resolve("000001.cnf"));

    Files.writeString(inputs.resolve("f9.cnf"), "p cnf 6 1\n3 0\n");
    assertThatThrownBy(() -> hardsat.transform(add, Input.under(inputs), Output.to(folder)))
        .hasMessageContaining("another input");
  }
}
