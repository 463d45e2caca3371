package org.hardsat.gen.minimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.Context;
import org.hardsat.gen.Instance;
import org.hardsat.gen.random.sampling.ClauseSampler;
import org.hardsat.gen.testkit.Contract;
import org.hardsat.gen.testkit.Families;
import org.hardsat.gen.testkit.Tally;
import org.hardsat.solver.testkit.BruteForce;
import org.junit.jupiter.api.Test;

class FamiliesTest {
  private final IrredundantFamily irredundant = new IrredundantFamily();
  private final BackboneFamily backbone = new BackboneFamily();

  private static Context context(long index) {
    return Families.context(1, index, BruteForce.erratic(index), Deadline.none());
  }

  @Test
  void keepTheContract() {
    Contract.check(irredundant, "vars=10,ratio=2");
    Contract.check(backbone, "vars=10,clauses=40,size=5");
  }

  @Test
  void irredundantAcceptsExactlyTheClausesThatThePlainTestAccepts() {
    for (int index = 0; index < 24; index++) {
      int width = 2 + index % 3;
      int clauses = new int[] {9, 27, 45}[width - 2];
      ClauseSampler sampler =
          new ClauseSampler(11, width, context(index).random(), Deadline.none());
      Formula expected = Formula.of(11);
      int[] clause = new int[width];
      while (expected.clauses() < clauses) {
        sampler.draw(clause);
        expected = Contract.isIrredundant(expected.with(clause)) ? expected.with(clause) : expected;
      }
      Arguments arguments =
          Arguments.of(irredundant, "vars=11,clauses=" + clauses + ",width=" + width);
      Instance instance = irredundant.generate(arguments, context(index));
      assertThat(instance.formula()).isEqualTo(expected);
      Contract.checkGuarantees(instance);
    }
  }

  @Test
  void irredundantSaysHowFarItGot() {
    assertThatThrownBy(() -> Families.generate(irredundant, "vars=3,clauses=9,patience=200", 0))
        .hasMessageContainingAll("reached 8 of 9 clauses", "200 in a row", "raise patience");
  }

  @Test
  void backboneIsUniformAmongTheFormulasWithThatSize() {
    int[][] clauses = {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}, {2, 1}, {2, -1}, {-2, 1}, {-2, -1}};
    Map<Formula, Double> fitting = new HashMap<>();
    for (int pick = 0; pick < 512; pick++) {
      Formula formula = Formula.of(2, clauses[pick % 8], clauses[pick / 8 % 8], clauses[pick / 64]);
      if (Contract.backbone(formula).length == 1) {
        fitting.put(formula, 1.0);
      }
    }
    Tally tally = new Tally();
    for (int index = 0; index < 4000; index++) {
      tally.add(Families.formula(backbone, "vars=2,clauses=3,width=2,size=1", index));
    }
    assertThat(tally.fits(fitting)).isTrue();
  }

  @Test
  void backboneHasTheSizeAskedFor() {
    for (int size = 0; size <= 10; size++) {
      Instance instance = Families.generate(backbone, "vars=10,clauses=38,size=" + size, size);
      assertThat(Contract.backbone(instance.formula())).hasSize(size);
      Contract.checkGuarantees(instance);
    }
  }

  @Test
  void aSparseBackboneFormulaClaimsItsOwnVariables() {
    Instance instance = Families.generate(backbone, "vars=250e6,clauses=3,width=1,size=3", 0);
    assertThat((List<?>) instance.guarantees().claims().get("backbone.literals").orElseThrow())
        .isEqualTo(
            Arrays.stream(instance.formula().literals())
                .asLongStream()
                .boxed()
                .sorted(Comparator.comparingLong(Math::abs))
                .toList());
  }

  @Test
  void backboneRefusesTheImpossibleAndGivesUpOnTheUnlikely() {
    assertThatThrownBy(() -> Arguments.of(backbone, "vars=10,clauses=40,size=11"))
        .hasMessageContaining("above the 10 variables");
    assertThatThrownBy(() -> Arguments.of(backbone, "vars=10,clauses=3,size=1"))
        .hasMessageContaining("cannot force");
    Context few =
        new Context(
            0,
            RandomSource::of,
            BruteForce.solver(),
            Deadline.none(),
            tries -> tries <= 7,
            warning -> {});
    assertThatThrownBy(
            () -> backbone.generate(Arguments.of(backbone, "vars=10,clauses=12,size=10"), few))
        .hasMessageContainingAll("none of 7 candidates", "Builder.maxTries()");
  }
}
