package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.Optional;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.ModelTree;

/** Counts by adding up the cubes of a solver's search tree, which is quickest when they are few. */
final class CubeCounter implements ModelTree.Visitor {
  private static final int MOST_CUBES = 20_000;
  private static final int MOST_VARS = 300;

  /** Sparser formulas have too many cubes, or are structured and defeat a search with no cache. */
  private static final double LEAST_RATIO = 3.8;

  /** The cubes seen, by their number of assigned variables. */
  private final int[] bySize;

  private int seen;

  private CubeCounter(int vars) {
    bySize = new int[vars + 1];
  }

  /** Returns the number of models, unless the formula or the solver does not suit this way. */
  static Optional<BigInteger> count(Subject subject) {
    Formula formula = subject.formula();
    if (formula.vars() > MOST_VARS || formula.clauses() < LEAST_RATIO * formula.vars()) {
      return Optional.empty();
    }
    CubeCounter cubes = new CubeCounter(formula.vars());
    Optional<ModelTree> tree = subject.session().capability(ModelTree.class);
    return tree.isPresent() && tree.get().visitModels(cubes)
        ? Optional.of(cubes.models())
        : Optional.empty();
  }

  @Override
  public boolean visit(long[] assigned, long[] values) {
    int size = 0;
    for (long word : assigned) {
      size += Long.bitCount(word);
    }
    bySize[size]++;
    return ++seen < MOST_CUBES;
  }

  private BigInteger models() {
    BigInteger models = BigInteger.ZERO;
    for (int cubes : bySize) {
      models = models.shiftLeft(1).add(BigInteger.valueOf(cubes));
    }
    return models;
  }
}
