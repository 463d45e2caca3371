package org.hardsat.cert.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class AssignmentBatchTest {
  @Test
  void findsInOrderWhatAPassForEachAssignmentFinds() {
    RandomSource random = RandomSource.of(1);
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(1, 300, 10));
    formulas.add(SmallFormulas.uniform(random, 200, 100, 5));
    for (Formula formula : formulas) {
      AssignmentBatch batch = new AssignmentBatch(formula);
      List<Integer> expected = new ArrayList<>();
      List<Integer> found = new ArrayList<>();
      for (int count = random.nextInt(200); count > 0; count--) {
        Assignment assignment = Assignment.of(formula.vars(), v -> random.nextBoolean());
        int stride = 1 + random.nextInt(3);
        IntPredicate among = c -> c % stride == 0;
        expected.add(
            IntStream.range(0, formula.clauses())
                .filter(c -> among.test(c) && !assignment.satisfies(formula, c))
                .findFirst()
                .orElse(-1));
        batch.add(assignment, falsified -> found.add(falsified.first(among)));
      }
      batch.finish();
      assertThat(found).as("%s", formula).isEqualTo(expected);
    }
  }
}
