package org.hardsat.analysis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.TrueCounts;
import org.hardsat.solver.LocalSearch.Plan;
import org.hardsat.solver.LocalSearch.Strategy;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class SparseWalkTest {
  @Test
  void followsTheDefinitionFlipForFlip() {
    RandomSource random = RandomSource.of(1);
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(1, 150, 14));
    formulas.add(SmallFormulas.uniform(random, 70, 300, 3));
    formulas.add(SmallFormulas.uniform(random, 20, 1100, 6));
    for (Formula given : formulas) {
      PlainFormula plain = PlainFormula.of(given, Deadline.none());
      if (plain.hasEmptyClause()) {
        continue;
      }
      Formula formula = plain.formula();
      for (Strategy strategy : Strategy.values()) {
        Plan plan =
            new Plan(
                strategy,
                random.nextInt(9) / 8.0,
                1 + random.nextInt(250),
                random.nextInt(400),
                random.nextInt(4) / 3);
        long[] tally = new long[formula.clauses()];
        TrueCounts state = TrueCounts.withBreaks(formula, Deadline.none());
        SparseWalk walk = new SparseWalk(state, plan, tally);
        for (int run = 0; run < 2; run++) {
          long seed = random.nextLong();
          LiteralWalk expected = new LiteralWalk(formula, plan, seed);
          Arrays.fill(tally, 0);
          assertThat(walk.run(seed)).as("%s on %s", plan, formula).isEqualTo(expected.length);
          assertThat(Assignment.fromWords(formula.vars(), state.values(), 0))
              .isEqualTo(expected.at);
          assertThat(tally).isEqualTo(expected.tally);
        }
      }
    }
  }

  @Test
  void seesClausesAsSetsOverTheVariablesInUse() {
    Formula odd =
        Formula.of(
            Formula.MAX_VARS,
            new int[] {9, -4, 9},
            new int[] {2, 7, -2},
            new int[] {4},
            new int[] {4});
    PlainFormula plain = PlainFormula.of(odd, Deadline.none());
    assertThat(plain.formula())
        .isEqualTo(Formula.of(2, new int[] {2, -1}, new int[] {1}, new int[] {1}));
    assertThat(IntStream.range(0, 3).map(plain.origins()).toArray()).containsExactly(0, 2, 3);
  }
}
