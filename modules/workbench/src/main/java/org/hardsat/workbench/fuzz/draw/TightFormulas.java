package org.hardsat.workbench.fuzz.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;

/**
 * Formulas of any size in which every clause decides the answer, so that a solver that loses one
 * clause or literal shows it. A random formula mostly forgives that.
 *
 * <p>From the empty clause, a clause C ∨ D is split again and again into C ∨ x and D ∨ ¬x on a new
 * variable. That keeps the formula minimally unsatisfiable. One more literal then gives it a model,
 * which needs that literal.
 */
final class TightFormulas {
  /** Up to so many variables, C and D may share literals, so that propagation is not enough. */
  private static final int MOST_SHARED = 24;

  private enum Shape {
    WIDE_CLAUSE,
    CHAIN,
    TREE
  }

  private TightFormulas() {}

  static Formula draw(RandomSource random, int vars) {
    Shape shape = List.of(Shape.values()).get(random.nextInt(Shape.values().length));
    boolean shared = vars <= MOST_SHARED && random.nextBoolean();
    boolean satisfiable = random.nextInt(3) != 0;
    int signs = random.nextInt(4);
    List<List<Integer>> clauses = new ArrayList<>();
    clauses.add(new ArrayList<>());
    for (int v = 1; v <= (satisfiable ? vars - 1 : vars); v++) {
      List<Integer> left =
          clauses.get(
              switch (shape) {
                case WIDE_CLAUSE -> 0;
                case CHAIN -> clauses.size() - 1;
                case TREE -> random.nextInt(clauses.size());
              });
      List<Integer> right = new ArrayList<>();
      for (int i = left.size() - 1; shape == Shape.TREE && i >= 0; i--) {
        if (random.nextBoolean()) {
          right.add(shared ? left.get(i) : left.remove(i));
        }
      }
      int literal = signs == 0 ? v : signs == 1 ? -v : FuzzSizes.signed(random, v);
      left.add(literal);
      right.add(-literal);
      clauses.add(right);
    }
    if (satisfiable) {
      List<Integer> open =
          clauses.get(shape == Shape.WIDE_CLAUSE ? 0 : random.nextInt(clauses.size()));
      int place = random.nextBoolean() ? open.size() : random.nextInt(open.size() + 1);
      open.add(place, FuzzSizes.signed(random, vars));
    }
    if (random.nextBoolean()) {
      Collections.reverse(clauses);
    }
    Formula.Builder formula = Formula.builder(vars);
    clauses.forEach(clause -> formula.add(clause.stream().mapToInt(Integer::intValue).toArray()));
    return formula.build();
  }
}
