package org.hardsat.gen.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class LiteralCostTest {
  /**
   * Follows every walk of a length from a literal to a variable, and counts or sums their signs.
   */
  private static long walks(List<int[]> clauses, int from, int to, int length, boolean signed) {
    if (length == 0) {
      return Math.abs(from) != Math.abs(to) ? 0 : signed ? Integer.signum(from * to) : 1;
    }
    long sum = 0;
    for (int[] clause : clauses) {
      for (int i = 0; i < clause.length; i++) {
        for (int j = 0; j < clause.length && Math.abs(clause[i]) == Math.abs(from); j++) {
          int next = clause[i] == from ? clause[j] : -clause[j];
          sum += i == j ? 0 : walks(clauses, next, to, length - 1, signed);
        }
      }
    }
    return sum;
  }

  private static long bruteForce(Formula formula, List<int[]> clauses, int[] chosen, int literal) {
    long cost = 0;
    for (int other : formula.literals()) {
      cost += other == literal ? LiteralCost.PER_OCCURRENCE : 0;
      cost += other == -literal ? LiteralCost.PER_NEGATION : 0;
    }
    for (int from : chosen) {
      cost += LiteralCost.UNSIGNED_1 * walks(clauses, from, literal, 1, false);
      cost += LiteralCost.UNSIGNED_2 * walks(clauses, from, literal, 2, false);
      cost += LiteralCost.SIGNED_1 * walks(clauses, from, literal, 1, true);
      cost += LiteralCost.SIGNED_2 * walks(clauses, from, literal, 2, true);
      cost += LiteralCost.SIGNED_3 * walks(clauses, from, literal, 3, true);
    }
    return cost;
  }

  @Test
  void agreesWithFollowingEveryWalk() {
    int compared = 0;
    for (Formula formula : SmallFormulas.sample(3, 15, 6)) {
      List<int[]> clauses =
          IntStream.range(0, formula.clauses()).mapToObj(formula::clause).toList();
      LiteralCost cost = new LiteralCost(formula.vars(), new Pacer(Deadline.none()));
      for (int size = Math.min(2, formula.vars()); size >= 0; size--) {
        int[] chosen = Arrays.copyOf(new int[] {-1, 2}, size);
        cost.prepare(clauses, chosen);
        for (int v = 1; v <= formula.vars(); v++) {
          assertThat(cost.isTaken(v)).isEqualTo(v <= size);
          assertThat(cost.of(v)).isEqualTo(bruteForce(formula, clauses, chosen, v));
          assertThat(cost.of(-v)).isEqualTo(bruteForce(formula, clauses, chosen, -v));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(50);
  }
}
