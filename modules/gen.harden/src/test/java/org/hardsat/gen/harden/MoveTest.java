package org.hardsat.gen.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.gen.Context;
import org.hardsat.gen.testkit.Contract;
import org.hardsat.gen.testkit.Families;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoveTest {
  private static List<Formula> formulas() {
    List<Formula> formulas = new ArrayList<>(SmallFormulas.odd());
    formulas.addAll(SmallFormulas.sample(5, 40, 8));
    for (int seed = 0; seed < 10; seed++) {
      formulas.add(SmallFormulas.uniform(RandomSource.of(seed), 8, 30 + 3 * seed, 3));
    }
    return formulas;
  }

  private static FormulaEditor editor(Formula formula, SessionFactory solver) {
    Context context = Families.context(1, 0, solver, Deadline.none());
    return new FormulaEditor(
        SearchSpace.of(formula, context), context, new WorkBudget(Long.MAX_VALUE));
  }

  @ParameterizedTest
  @EnumSource(Move.class)
  void keepsSatisfiabilityAndVariablesOnAnySolver(Move move) {
    int changes = 0;
    for (Formula formula : formulas()) {
      FormulaEditor editor = editor(formula, BruteForce.solver());
      if (!move.suits(editor.space())) {
        continue;
      }
      int size = (formula.clauses() + 1) / 2;
      Formula changed = move.apply(formula, size, editor);
      assertThat(BruteForce.isSatisfiable(changed)).isEqualTo(BruteForce.isSatisfiable(formula));
      editor.space().anchor().ifPresent(anchor -> assertThat(anchor.satisfies(changed)).isTrue());
      assertThat(changed.vars()).isEqualTo(formula.vars());
      assertThat(changed.maxWidth()).isLessThanOrEqualTo(formula.maxWidth());
      assertThat(IntStream.of(new UsedVariables(changed, Deadline.none()).toArray()))
          .isSubsetOf(
              IntStream.of(new UsedVariables(formula, Deadline.none()).toArray()).boxed().toList());
      assertThat(move.apply(formula, size, editor(formula, BruteForce.erratic(3))))
          .isEqualTo(changed);
      changes += changed.equals(formula) ? 0 : 1;
    }
    assertThat(changes).isGreaterThan(10);
  }

  @ParameterizedTest
  @EnumSource(ClauseMaker.Preference.class)
  void anExchangeGainsNoModel(ClauseMaker.Preference preference) {
    for (Formula formula : formulas()) {
      Formula changed = editor(formula, BruteForce.solver()).exchange(formula, 20, preference);
      assertThat(Set.copyOf(BruteForce.models(formula)).containsAll(BruteForce.models(changed)))
          .isTrue();
    }
  }

  @Test
  void pruningKeepsTheBackbone() {
    for (Formula formula : formulas()) {
      if (BruteForce.isSatisfiable(formula)) {
        Formula pruned = editor(formula, BruteForce.solver()).prune(formula, formula.clauses());
        assertThat(Contract.backbone(pruned)).isEqualTo(Contract.backbone(formula));
        assertThat(Contract.isIrredundant(pruned)).isTrue();
      }
    }
  }

  @Test
  void theAnchorIsTheFirstModel() {
    for (Formula formula : formulas()) {
      assertThat(editor(formula, BruteForce.erratic(7)).space().anchor())
          .isEqualTo(
              BruteForce.models(formula).stream()
                  .min((a, b) -> Arrays.compare(a.literals(), b.literals())));
    }
  }

  @Test
  void aDeceptiveClauseHasOneTrueLiteral() {
    Formula formula = SmallFormulas.uniform(RandomSource.of(1), 10, 20, 3);
    FormulaEditor editor = editor(formula, BruteForce.solver());
    Formula grown = editor.add(formula, 30, ClauseMaker.Preference.DECEPTIVE);
    Assignment anchor = editor.space().anchor().orElseThrow();
    assertThat(grown.clauses()).isEqualTo(50);
    for (int c = 20; c < 50; c++) {
      assertThat(IntStream.of(grown.clause(c)).filter(anchor::isTrue)).hasSize(1);
    }
  }

  @Test
  void crowdingChargesOccurrencesSharedClausesAndTriangles() {
    BalanceCost balance = new BalanceCost(Formula.of(5, new int[] {1, 2}, new int[] {-2, 3}));
    balance.choose(1);
    assertThat(IntStream.of(2, -2, 3, -3, 4).mapToLong(balance::of))
        .containsExactly(20L, 20L, 5L, 1L, 0L);
  }
}
