package org.hardsat.analysis.count;

import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;

/** Random circuits, which give the simplifier the gates that random clauses lack. */
final class Circuits {
  private Circuits() {}

  /** Returns gates over earlier variables, and then some ternary clauses over all of them. */
  static Formula of(RandomSource random, int inputs, int gates, int constraints) {
    int vars = inputs + gates;
    Formula.Builder formula = Formula.builder(vars);
    for (int v = inputs + 1; v <= vars; v++) {
      int out = random.nextBoolean() ? v : -v;
      int a = literal(random, v - 1);
      int b = literal(random, v - 1);
      int c = literal(random, v - 1);
      switch (random.nextInt(4)) {
        case 0 -> formula.add(-out, a).add(-out, b).add(out, -a, -b);
        case 1 -> formula.add(-out, a).add(-out, b).add(-out, c).add(out, -a, -b, -c);
        case 2 -> formula.add(-out, a, b).add(-out, -a, -b).add(out, -a, b).add(out, a, -b);
        default -> formula.add(-out, -c, a).add(-out, c, b).add(out, -c, -a).add(out, c, -b);
      }
    }
    for (int i = 0; i < constraints; i++) {
      formula.add(literal(random, vars), literal(random, vars), literal(random, vars));
    }
    return formula.build();
  }

  private static int literal(RandomSource random, int vars) {
    return (1 + random.nextInt(vars)) * (random.nextBoolean() ? 1 : -1);
  }
}
