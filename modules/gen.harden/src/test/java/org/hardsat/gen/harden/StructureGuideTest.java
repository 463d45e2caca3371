package org.hardsat.gen.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.gen.Context;
import org.hardsat.gen.testkit.Families;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class StructureGuideTest {
  private static List<Formula> formulas() {
    List<Formula> formulas = new ArrayList<>(SmallFormulas.odd());
    formulas.addAll(SmallFormulas.sample(5, 40, 8));
    for (int width = 2; width <= 4; width++) {
      formulas.add(SmallFormulas.uniform(RandomSource.of(width), 8, 3 << width, width));
      formulas.add(SmallFormulas.uniform(RandomSource.of(width), 8, 7 << width, width));
    }
    return formulas;
  }

  private static Optional<Formula> step(Formula formula, SessionFactory solver, long budget) {
    Context context = Families.context(1, 0, solver, Deadline.none());
    return new StructureGuide(SearchSpace.of(formula, context), context, new WorkBudget(budget))
        .step(formula, 2);
  }

  @Test
  void aStepKeepsTheAnswerWidthAndVariablesOnAnySolver() {
    int changes = 0;
    for (Formula formula : formulas()) {
      Optional<Formula> next = step(formula, BruteForce.solver(), Long.MAX_VALUE);
      assertThat(step(formula, BruteForce.erratic(2), Long.MAX_VALUE)).isEqualTo(next);
      if (next.isPresent()) {
        assertThat(BruteForce.isSatisfiable(next.get()))
            .isEqualTo(BruteForce.isSatisfiable(formula));
        assertThat(next.get().maxWidth()).isEqualTo(formula.maxWidth());
        assertThat(new UsedVariables(formula, Deadline.none()).toArray())
            .contains(new UsedVariables(next.get(), Deadline.none()).toArray());
        changes += next.get().equals(formula) ? 0 : 1;
      }
    }
    assertThat(changes).isGreaterThan(25);
  }

  @Test
  void aStepThatTheBudgetEndsGivesNoFormula() {
    Formula formula = SmallFormulas.uniform(RandomSource.of(1), 9, 80, 3);
    assertThat(step(formula, BruteForce.solver(), 1)).isEmpty();
  }

  @Test
  void theSamplerGivesOnlyModels() {
    for (Formula formula : formulas()) {
      int[] variables = new UsedVariables(formula, Deadline.none()).toArray();
      List<Assignment> models =
          new ModelSampler(variables, RandomSource.of(1), Deadline.none(), new WorkBudget(0))
              .sample(formula, 9);
      assertThat(models).hasSizeLessThanOrEqualTo(9).allMatch(model -> model.satisfies(formula));
      assertThat(!models.isEmpty())
          .isEqualTo(formula.length() > 0 && BruteForce.isSatisfiable(formula));
    }
  }

  @Test
  void aBlockingClauseFindsWhatTheModelsHaveInCommon() {
    RandomSource random = RandomSource.of(1);
    List<Assignment> models = new ArrayList<>();
    for (int i = 0; i < BlockingClause.MOST_MODELS; i++) {
      models.add(Assignment.of(20, v -> v == 4 || v == 9 || (v != 15 && random.nextBoolean())));
    }
    int[] literals = IntStream.rangeClosed(-20, 20).filter(literal -> literal != 0).toArray();
    LiteralCost cost = new LiteralCost(20, new Pacer(Deadline.none()));
    int[] clause = new BlockingClause(literals, cost, random).against(models, 3, List.of());
    Arrays.sort(clause);
    assertThat(clause).containsExactly(-9, -4, 15);
  }
}
