package org.hardsat.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class ProbSatTest {
  @Test
  void findsAModelOfJustTheSmallFormulasThatHaveOne() {
    RandomSource random = RandomSource.of(1);
    for (int round = 0; round < 300; round++) {
      int vars = 7 + random.nextInt(5);
      int width = 2 + random.nextInt(4);
      Formula plain =
          SmallFormulas.uniform(random, vars, random.nextInt(vars << (width - 1)), width);
      // A gap in the numbers, a tautology, a repeated literal, and now and then an empty clause.
      Formula odd = plain.with(vars + 2, -vars - 2).with(vars + 3, vars + 3);
      Formula formula = round % 50 == 0 ? odd.with() : odd;
      Optional<Assignment> model =
          ProbSat.on(formula, (normal, weights, deadline) -> Optional.empty(), Deadline.none())
              .flatMap(search -> search.advance(20_000));
      assertThat(model.map(it -> it.satisfies(formula)))
          .isEqualTo(BruteForce.isSatisfiable(formula) ? Optional.of(true) : Optional.empty());
    }
  }
}
