package org.hardsat.solver.bitset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.internal.ModelSearch;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NativeProbSatTest {
  private static final float[] WEIGHTS = {1, 0.3f, 0.1f, 0.03f};

  @BeforeEach
  void needsTheKernel() {
    assumeTrue(Kernel.whyUnavailable().isEmpty(), "there is no C compiler");
  }

  @Test
  void findsAModelOfJustTheSmallFormulasThatHaveOne() {
    RandomSource random = RandomSource.of(1);
    for (int round = 0; round < 300; round++) {
      int vars = 7 + random.nextInt(5);
      int width = 1 + random.nextInt(5);
      Formula formula =
          SmallFormulas.uniform(random, vars, random.nextInt(vars << (width - 1)), width);
      try (ModelSearch search =
          NativeProbSat.start(formula, WEIGHTS, Deadline.none()).orElseThrow()) {
        assertThat(search.advance(50_000).map(model -> model.satisfies(formula)))
            .isEqualTo(BruteForce.isSatisfiable(formula) ? Optional.of(true) : Optional.empty());
      }
    }
  }

  /** Clauses of eight literals, or many variables, call for lists; the others for sets of bits. */
  @Test
  void findsModelsOfLargerFormulasInBothForms() {
    int[][] shapes = {
      {300, 1100, 3}, {3000, 11_000, 3}, {60, 1024, 5}, {40, 2500, 7}, {30, 3000, 8}
    };
    for (int[] shape : shapes) {
      Formula formula = SmallFormulas.uniform(RandomSource.of(1), shape[0], shape[1], shape[2]);
      try (ModelSearch search =
          NativeProbSat.start(formula, WEIGHTS, Deadline.none()).orElseThrow()) {
        assertThat(search.advance(10_000_000).orElseThrow().satisfies(formula)).isTrue();
      }
    }
  }

  @Test
  void takesFormulasThatAreTooLargeForTheTreeSearch() {
    Formula formula = SmallFormulas.uniform(RandomSource.of(1), 20_000, 70_000, 3);
    try (ModelSearch search =
        NativeProbSat.start(formula, WEIGHTS, Deadline.none()).orElseThrow()) {
      assertThat(search.advance(50_000_000).orElseThrow().satisfies(formula)).isTrue();
    }
  }

  @Test
  void refusesWhatWouldDerailIt() {
    for (int[] clause : new int[][] {{}, {1, 1}, {1, -1}}) {
      assertThatThrownBy(() -> NativeProbSat.start(Formula.of(2, clause), WEIGHTS, Deadline.none()))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }
}
