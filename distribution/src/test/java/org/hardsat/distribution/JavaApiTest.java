package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Output;
import org.hardsat.engine.Recipe;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Instance;
import org.hardsat.store.CommandLineWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Streams of instances, and errors in the words of Java. */
class JavaApiTest {
  private static final Recipe RECIPE = Recipe.of("uniform:vars=20,clauses=85").where("sat").seed(1);

  private final Hardsat hardsat = Hardsat.builder().jobs(2).build();

  @TempDir private Path temp;

  @Test
  void aStreamHasTheInstancesInOrderAndMakesOnlyThoseThatAreNeeded() {
    List<Formula> first =
        LongStream.range(0, 40).mapToObj(i -> hardsat.instance(RECIPE, i).formula()).toList();
    assertThat(hardsat.instances(RECIPE, 40).isParallel()).isTrue();
    assertThat(hardsat.instances(RECIPE, 40).map(Instance::formula).toList()).isEqualTo(first);
    assertThat(
            hardsat.instances(RECIPE, 1_000_000_000_000L).limit(40).map(Instance::formula).toList())
        .isEqualTo(first);
    assertThat(hardsat.instances(RECIPE, 1_000_000_000_000L).iterator().next().formula())
        .isEqualTo(first.get(0));
    assertThat(Hardsat.builder().jobs(1).build().instances(RECIPE, 40).isParallel()).isFalse();
  }

  @Test
  void aWrongRecipeIsRefusedBeforeTheStreamRuns() {
    assertThatThrownBy(() -> hardsat.instances(RECIPE.then("nothing"), 1))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> hardsat.instances(RECIPE, -1)).isInstanceOf(UsageException.class);
  }

  @Test
  void errorsNameMethodsAndTheCommandLineNamesOptions() throws IOException {
    Path file = Files.writeString(temp.resolve("a.cnf"), "p cnf 2 2\n1 0\n");
    Output folder = Output.to(temp.resolve("out"));
    hardsat.generate(RECIPE, folder);
    Map<String, ThrowingCallable> failures =
        Map.of(
            "raise --timeout",
                () -> Hardsat.builder().timeout(Duration.ZERO).build().instance(RECIPE, 0),
            "raise --max-tries",
                () -> Hardsat.builder().maxTries(1).build().instance(RECIPE.where("vars=1"), 0),
            "replace it with --force", () -> hardsat.generate(RECIPE, Output.to(file)),
            "(--seed 1); choose another folder, or overwrite with --force",
                () -> hardsat.generate(RECIPE.seed(2), folder),
            "--from 5 does not continue", () -> hardsat.generate(RECIPE, folder.from(5)),
            "(no --bare)", () -> hardsat.generate(RECIPE, folder.bare()),
            "--count 2 needs a dataset folder; give one with -o, as in -o out/",
                () -> Output.to(OutputStream.nullOutputStream()).count(2),
            "put --where sat=false first", () -> hardsat.instance(RECIPE.then("mus"), 0),
            "; --lenient reads a file", () -> hardsat.read(file));
    failures.forEach(
        (words, failing) ->
            assertThatThrownBy(failing)
                .isInstanceOf(HardsatException.class)
                .hasMessageNotContainingAny("--", " -o")
                .satisfies(
                    thrown ->
                        assertThat(CommandLineWords.of(thrown.getMessage())).contains(words)));
  }

  @Test
  void noMessageBelowTheCommandLineNamesAnOption() throws IOException {
    for (String module : Projects.modules()) {
      if (module.matches("(modules|plugins)/(?!cli|study|export|workbench|runtime|runner).*")) {
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve(module + "/src/main"))) {
          for (Path file :
              files
                  .filter(it -> it.toString().matches(".*(?<!CommandLineWords)\\.java"))
                  .toList()) {
            assertThat(
                    Projects.all(
                        "(\"(?!hardsat )[^\"\\n]*(?:raise|lower|use|try|put|another|fewer|with) --(?!release)\\w+)",
                        file))
                .as(file.toString())
                .isEmpty();
          }
        }
      }
    }
  }
}
