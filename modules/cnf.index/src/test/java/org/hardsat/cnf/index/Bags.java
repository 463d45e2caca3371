package org.hardsat.cnf.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;

/** Small seeded formulas, with all that a bag of clauses allows. */
final class Bags {
  private Bags() {}

  /**
   * Returns formulas of up to 8 variables, with repeats, tautologies, units, gaps and empty
   * clauses.
   */
  static List<Formula> sample(long seed) {
    RandomSource random = RandomSource.of(seed);
    List<Formula> formulas = new ArrayList<>(List.of(Formula.of(0), Formula.of(2, new int[0])));
    while (formulas.size() < 400) {
      int vars = 1 + random.nextInt(8);
      Formula.Builder builder = Formula.builder(vars);
      for (int left = random.nextInt(4 * vars); left > 0; left--) {
        int[] clause =
            new int[random.nextInt(12) == 0 ? random.nextInt(8) / 4 : 2 + random.nextInt(5)];
        Arrays.setAll(clause, i -> (1 + random.nextInt(vars)) * (random.nextBoolean() ? 1 : -1));
        builder.add(clause);
      }
      formulas.add(builder.build());
    }
    return formulas;
  }
}
