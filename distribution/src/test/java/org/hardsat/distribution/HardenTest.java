package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The transform {@code harden} with the real measures and solvers. */
class HardenTest {
  private static final String THRESHOLD = "gen uniform -n 100 -m 429 --seed 1 --where ";

  private static double field(String json, String name) {
    Matcher value = Pattern.compile("\"" + Pattern.quote(name) + "\":([^,}]+)").matcher(json);
    assertThat(value.find()).as(json).isTrue();
    return Double.parseDouble(value.group(1));
  }

  private static double measured(String formula, String measure, String name) {
    String command = "analyze - --seed 9 --format jsonl --measure " + measure;
    return field(Run.withInput(formula, command).succeeded(), name);
  }

  @Test
  void walksatNeedsTheFlipsOnOtherRunsToo(@TempDir Path folder) throws IOException {
    Run.of(THRESHOLD + "sat --then harden:measure=walksat.median,target=30000 --certify -o", folder)
        .succeeded();
    assertThat(Files.readString(folder.resolve("manifest.jsonl"))).contains("\"harden.met\":true");
    String formula = Files.readString(folder.resolve("000000.cnf"));
    assertThat(measured(formula, "walksat:runs=201", "walksat.median")).isGreaterThan(30_000);
    Run.of("verify", folder).succeeded();
  }

  @Test
  void lookaheadNeedsTenTimesTheBranchesAfterShuffling() {
    String recipe = THRESHOLD + "sat=false";
    String before = Run.of(recipe).succeeded();
    String after =
        Run.of(recipe + " --then harden:measure=lookahead.branches,factor=10 --then shuffle")
            .succeeded();
    assertThat(measured(after, "lookahead", "lookahead.branches"))
        .isGreaterThanOrEqualTo(10 * measured(before, "lookahead", "lookahead.branches"));
    assertThat(Run.withInput(after, "solve -").code()).isEqualTo(20);
  }

  /** The same recipe and seed give the same formula in every release: never change these values. */
  @ParameterizedTest
  @CsvSource({
    "sat, walksat.median, 20, b013600b0fda086e87b08b828a54127f",
    "sat=false, lookahead.branches, 4, 1a973a7d5701ed06f558e82f00dd9881"
  })
  void goldenOnEverySolver(
      String condition, String field, int factor, String hash, @TempDir Path folder)
      throws IOException {
    String recipe =
        "gen uniform -n 40 -m 175 --seed 1 --where %s --then harden:measure=%s,factor=%s --solver"
            .formatted(condition, field, factor);
    List<String> rows = new ArrayList<>();
    for (String solver : List.of("auto", "bitset-java", "sat4j")) {
      Run.of(recipe, solver, "-o", folder.resolve(solver)).succeeded();
      rows.add(Files.readString(folder.resolve(solver).resolve("manifest.jsonl")));
    }
    assertThat(rows).containsOnly(rows.get(0));
    assertThat(rows.get(0)).contains(hash, "\"harden.met\":true");
  }

  /** Never change these values either. */
  @ParameterizedTest
  @CsvSource({
    "sat, 40592f78bb513aa7cddb2393e53b1f51",
    "sat=false, f20dcb1f4f41494d25bd7c33d381e48e"
  })
  void guidedIsGoldenOnEverySolver(String condition, String hash) {
    String recipe =
        "gen uniform -n 40 -m 175 --seed 1 --where "
            + condition
            + " --then harden:measure=lookahead.branches,factor=3,guide=auto --solver";
    for (String solver : List.of("auto", "sat4j")) {
      String formula = Run.of(recipe, solver).succeeded();
      assertThat(Run.withInput(formula, "analyze - --measure hash").succeeded()).contains(hash);
    }
  }

  @Test
  void aGuideRaisesTheConflictsOfAShuffledCopy() {
    String recipe = "gen uniform -n 60 -m 256 --seed 1 --where sat=false";
    String harden = "harden:measure=effort.conflicts,with=solver=sat4j,factor=5,budget=5000";
    String before = Run.of(recipe).succeeded();
    String after = Run.of(recipe, "--then", harden + ",guide=auto", "--then=shuffle").succeeded();
    // Single runs stray from the medians that the factor speaks of.
    assertThat(measured(after, "effort:solver=sat4j", "effort.conflicts"))
        .isGreaterThan(3 * measured(before, "effort:solver=sat4j", "effort.conflicts"));
    assertThat(Run.withInput(after, "solve -").code()).isEqualTo(20);
  }

  @Test
  void refusesARivalThatIsNotThere() {
    String harden = "harden:measure=effort.conflicts,target=2,against=sat5j";
    assertThat(Run.of(THRESHOLD + "sat --then", harden).err()).contains("sat5j");
  }

  @Test
  void refusesAFieldThatCannotBeRaised() {
    String harden = THRESHOLD + "sat=false --then harden:target=9,measure=";
    assertThat(Run.of(harden + "backbone.literals").failed(2)).contains("not a number");
    assertThat(Run.of(harden + "walksat.medain").failed(2)).contains("walksat.median");
    assertThat(Run.of(harden + "walksat.median").failed(1)).contains("has no value");
    assertThat(Run.of(harden + "backbone.size").failed(1)).contains("has no value");
  }
}
