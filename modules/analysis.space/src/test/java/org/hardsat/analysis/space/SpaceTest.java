package org.hardsat.analysis.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hardsat.analysis.space.Samples.allow;
import static org.hardsat.analysis.space.Samples.measure;
import static org.hardsat.analysis.space.Samples.number;
import static org.hardsat.analysis.space.Samples.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpaceTest {
  private final Space space = new Space();
  @TempDir Path folder;

  /** Measures, and checks that the upper bound is that of a tree that was written. */
  private Fields withTree(String arguments, Formula formula) throws IOException {
    Path file = folder.resolve("refutation");
    Fields fields = measure(space, arguments + "tree=" + file, formula);
    assertThat(Files.exists(file)).isEqualTo(fields.get("space.upper").isPresent());
    if (Files.exists(file)) {
      int strahler = TreeChecker.check(file, formula, arguments.contains("variant=b"));
      assertThat(number(fields, "space.upper")).isEqualTo(strahler);
      Files.delete(file);
    }
    return fields;
  }

  @Test
  void equalsTheDefinitionsOfAllVariants() throws IOException {
    for (Formula formula : Samples.upTo(6, 75)) {
      Reference reference = new Reference(formula);
      int a = reference.variantA();
      int b = reference.space(0, 0);
      assertThat(value(space, "variant=a", formula)).as("%s", formula).isEqualTo(a);
      assertThat(number(withTree("variant=b,", formula), "space.value")).isEqualTo(b);
      assertThat(a).as("Lemma 9").isLessThanOrEqualTo(b);
      assertThat(allow(measure(space, "variant=a,budget=3000", formula), "space", a)).isTrue();
      assertThat(allow(withTree("variant=b,budget=8000,", formula), "space", b)).isTrue();
      if (BruteForce.isSatisfiable(formula)) {
        assertThat(withTree("", formula).asMap()).isEmpty();
        assertThat(withTree("budget=0,", formula).asMap()).isEmpty();
      } else {
        assertThat(number(withTree("", formula), "space.value")).isEqualTo(a).isEqualTo(b);
      }
    }
  }

  @Test
  void groupsOfLiteralsHideNoFailure() throws IOException {
    RandomSource random = RandomSource.of(3);
    for (int i = 0; i < 12; i++) {
      Formula formula = SmallFormulas.uniform(random, 8, 80 + 10 * i, 4);
      assertThat(number(withTree("variant=b,", formula), "space.value"))
          .isEqualTo(new Reference(formula).space(0, 0));
    }
  }

  @Test
  void everyBudgetGivesTrueBoundsOnAnySolver() throws IOException {
    Formula formula = SmallFormulas.pigeonhole(5);
    for (long budget = 1; budget < 100_000_000; budget *= 3) {
      Fields fields = withTree("budget=" + budget + ",", formula);
      assertThat(allow(fields, "space", 5)).isTrue();
      assertThat(
              measure(
                  space, "budget=" + budget, formula, BruteForce.erratic(budget), Deadline.none()))
          .isEqualTo(fields);
    }
    assertThat(value(space, "", formula)).isEqualTo(5);
  }

  @Test
  void aLongThinFormulaGetsATreeByDissection() {
    // Odd parity on the vertices of a ladder that is closed into a ring; variables are its edges.
    int rungs = 20;
    Formula.Builder parity = Formula.builder(0);
    for (int vertex = 0; vertex < 2 * rungs; vertex++) {
      int[] edges = {1 + vertex, 1 + (vertex + 1) % (2 * rungs), 1 + 2 * rungs + vertex % rungs};
      for (int signs = 0; signs < 8; signs++) {
        if ((Integer.bitCount(signs) % 2 == 0) == (vertex == 0)) {
          parity.add(
              edges[0] * (1 - 2 * (signs & 1)),
              edges[1] * (1 - (signs & 2)),
              edges[2] * (1 - (signs & 4) / 2));
        }
      }
    }
    // The reference solver would take far longer than the search, so it is left out.
    Propagator trail =
        new Propagator(
            IndexedFormula.of(parity.build(), Deadline.none()), new Pacer(Deadline.none()));
    Bounds bounds = new Bounds();
    new SpaceSearch(new SearchNode(trail, false, false), bounds).finish(200_000_000);
    assertThat(bounds.upper()).isLessThan(rungs * 3 / 4);
  }

  @Test
  void theDeadlineLeavesBounds() {
    Deadline soon = Deadline.after(Duration.ofMillis(500));
    Fields fields =
        measure(space, "budget=1e18", SmallFormulas.pigeonhole(12), BruteForce.solver(), soon);
    assertThat(allow(fields, "space", 12)).isTrue();
    assertThat(fields.get("space.value")).isEmpty();
  }

  @Test
  void aTreeReplacesNoOtherFile() throws IOException {
    Formula formula = SmallFormulas.pigeonhole(3);
    measure(space, "tree=" + folder, formula);
    measure(space, "tree=" + folder, formula);
    Path file = folder.resolve(GbdHash.of(formula) + ".tree");
    assertThatThrownBy(() -> measure(space, "tree=" + file, SmallFormulas.pigeonhole(2)))
        .isInstanceOf(HardsatException.class)
        .hasMessageContaining("exists");
    assertThat(TreeChecker.check(file, formula, false)).isEqualTo(3);
    assertThatThrownBy(() -> measure(space, "tree=" + folder.resolve("no/such"), formula))
        .hasMessageContaining("cannot write");
    assertThatThrownBy(() -> Arguments.of(space, "tree=t,variant=a"))
        .isInstanceOf(UsageException.class);
  }

  @Test
  void matchesSatlib() throws IOException {
    Path satlib = Samples.satlib();
    Map<String, Integer> taken = new HashMap<>();
    for (String line : Files.readAllLines(satlib.resolve("expected.tsv"))) {
      String[] cells = line.split("\t", -1);
      if (cells[7].matches("[0-9]+")
          && taken.merge(cells[0].substring(0, 4) + cells[7], 1, Integer::sum) <= 5) {
        Formula formula = new DimacsReader().read(satlib.resolve(cells[0]));
        assertThat(withTree("", formula).get("space.value"))
            .as(cells[0])
            .contains(Long.valueOf(cells[7]));
      }
    }
    assertThat(taken).hasSizeGreaterThan(3);
  }
}
