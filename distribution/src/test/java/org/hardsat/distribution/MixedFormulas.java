package org.hardsat.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Recipe;
import org.hardsat.solver.Query;
import org.hardsat.solver.testkit.SmallFormulas;

/** Seeded formulas of many shapes, all small or easy, each with queries. */
final class MixedFormulas {
  /** On either side of a word, a vector, and the sizes at which solvers hand over. */
  private static final int[] BOUNDARIES = {64, 64, 128, 128, 192, 256, 420, 512};

  private static final double[] THRESHOLDS = {0, 0, 1.5, 4.4, 10, 21};
  private static final Hardsat ENGINE = Everything.engine().solver("bitset-java").build();

  private MixedFormulas() {}

  static Formula draw(RandomSource random) {
    int kind = random.nextInt(100);
    if (kind < 45) {
      return SmallFormulas.mixed(random, kind < 30 ? 12 : 30);
    } else if (kind < 65) {
      int width = 2 + random.nextInt(4);
      int vars = width + random.nextInt(120 / width / (width < 4 ? 1 : 2));
      return SmallFormulas.uniform(
          random, vars, (int) (vars * THRESHOLDS[width] * (0.8 + random.nextDouble() / 2)), width);
    } else if (kind < 85) {
      return ENGINE
          .instance(
              Recipe.of(family(random)).then("shuffle").seed(random.nextInt(1 << 30)),
              random.nextInt(2))
          .formula();
    }
    int vars =
        random.nextInt(50) == 0
            ? 2048 - random.nextInt(2)
            : BOUNDARIES[random.nextInt(BOUNDARIES.length)] + random.nextInt(3) - 1;
    return padded(SmallFormulas.mixed(random, 12), vars, random);
  }

  private static String family(RandomSource random) {
    int n = random.nextInt(4);
    boolean planted = random.nextBoolean();
    List<String> families =
        List.of(
            "q-hidden:ratio=5.5,q=0.4,vars=" + (10 + 10 * n),
            "two-hidden:ratio=5,vars=" + (10 + 10 * n),
            "barthel:ratio=4.3,vars=" + (10 + 10 * n),
            "balanced:ratio=3.8,vars=" + (10 + 8 * n),
            "sr:vars=" + (5 + 5 * n),
            "spence:groups=" + (1 + n),
            "pigeonhole:holes=" + (1 + n) + ",pigeons=" + (planted ? 1 + n : 2 + n),
            "tseitin:degree=3,vertices=" + (4 + 2 * n) + ",planted=" + planted,
            "xor:ratio=1,vars=" + (6 + 4 * n) + ",planted=" + planted,
            "colouring:ratio=2,vertices=" + (8 + 2 * n) + ",planted=" + planted,
            "space-example14:blocks=" + (1 + n),
            "space-example16:cycles=" + (1 + 3 * n));
    return families.get(random.nextInt(families.size()));
  }

  /**
   * Scatters a formula over more variables. Each of the others is unused or equal to one of its
   * literals, and one clause may hold them all.
   */
  private static Formula padded(Formula core, int vars, RandomSource random) {
    int[] names = random.permutation(vars);
    List<int[]> clauses = new ArrayList<>();
    IntStream.range(0, core.clauses()).forEach(c -> clauses.add(core.clause(c)));
    int usedOneIn = 1 << random.nextInt(4);
    for (int v = core.vars() + 1; v <= vars; v++) {
      if (names[v - 1] == vars - 1 || random.nextInt(usedOneIn) == 0) {
        int twin = literal(core.vars(), random);
        clauses.add(new int[] {v, -twin});
        clauses.add(new int[] {-v, twin});
      }
    }
    if (random.nextBoolean()) {
      clauses.add(IntStream.rangeClosed(1, vars).map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    Formula.Builder formula = Formula.builder(vars);
    for (int c : random.permutation(clauses.size())) {
      formula.add(
          Arrays.stream(clauses.get(c))
              .map(l -> Integer.signum(l) * (names[Math.abs(l) - 1] + 1))
              .toArray());
    }
    return formula.build();
  }

  /**
   * Returns the plain query; one with assumptions; one with a mask; and one with both and a
   * constraint.
   */
  static List<Query> queries(Formula formula, RandomSource random) {
    return List.of(
        Query.whole(),
        Query.whole().assuming(literals(formula, random)),
        Query.whole().masked(mask(formula, random)),
        Query.whole()
            .assuming(literals(formula, random))
            .masked(mask(formula, random))
            .constrained(literals(formula, random)));
  }

  private static ClauseSet mask(Formula formula, RandomSource random) {
    int offOneIn = 4 << random.nextInt(5);
    return ClauseSet.of(
        IntStream.range(0, formula.clauses()).filter(c -> random.nextInt(offOneIn) != 0).toArray());
  }

  private static int[] literals(Formula formula, RandomSource random) {
    return IntStream.range(0, 1 + random.nextInt(3))
        .map(i -> literal(formula.vars(), random))
        .toArray();
  }

  private static int literal(int vars, RandomSource random) {
    return (1 + random.nextInt(vars)) * (random.nextBoolean() ? 1 : -1);
  }
}
