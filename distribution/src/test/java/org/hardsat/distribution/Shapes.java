package org.hardsat.distribution;

import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.testkit.SmallFormulas;

/** Formulas of the shapes that keep searches longest in one loop, or take them deepest. */
final class Shapes {
  private Shapes() {}

  /** Returns a small formula that has no model, and that no solver refutes in a test's time. */
  static Formula hard() {
    return SmallFormulas.uniform(RandomSource.of(0), 200, 5000, 5);
  }

  /** Returns random 3-SAT with two clauses for each variable, which has many models. */
  static Formula easy(int clauses) {
    return SmallFormulas.uniform(RandomSource.of(0), clauses / 2, clauses, 3);
  }

  /** Returns 1 → 2 → ... → vars, from the far end. */
  static Formula chain(int vars) {
    Formula.Builder formula = Formula.builder(vars);
    for (int v = vars - 1; v >= 1; v--) {
      formula.add(-v, v + 1);
    }
    return formula.build();
  }

  /** Returns a chain that starts true, and so forces every variable. */
  static Formula forcedChain(int vars) {
    return chain(vars).with(1);
  }

  /** Returns a chain that starts true and ends false, where only a decision shows either. */
  static Formula refutedChain(int vars) {
    return chain(vars - 2)
        .with(1, vars)
        .with(1, -vars)
        .with(2 - vars, vars - 1)
        .with(2 - vars, 1 - vars);
  }

  /**
   * Returns a few clauses on all variables, of which one decision makes one clause false, literal
   * by literal.
   */
  static Formula wide(int vars) {
    RandomSource random = RandomSource.of(0);
    Formula.Builder formula = Formula.builder(vars);
    formula.add(IntStream.rangeClosed(1, vars).map(v -> -v).toArray());
    for (int c = 0; c < 4; c++) {
      formula.add(IntStream.rangeClosed(1, vars).map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    chain(vars - 1).writeTo(formula);
    return formula.add(1, vars).add(1, -vars).build();
  }

  /** Returns clauses that all have variable 1, and else nothing in common. */
  static Formula star(int clauses) {
    Formula.Builder formula = Formula.builder(clauses + 1);
    for (int v = 2; v <= clauses + 1; v++) {
      formula.add(v % 2 == 0 ? 1 : -1, v);
    }
    return formula.build();
  }
}
