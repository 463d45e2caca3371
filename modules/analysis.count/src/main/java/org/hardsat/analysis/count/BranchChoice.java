package org.hardsat.analysis.count;

/**
 * Picks the variable that a component branches on, by the sum of its open clauses, its recent
 * conflicts and its priority in the tree decomposition.
 *
 * <p>The first two are VSADS, from Sang, Beame and Kautz, SAT 2005, but here short clauses weigh
 * more. A hidden variable is chosen only when no shown one is left.
 */
final class BranchChoice {
  /** What a clause adds to the score of each of its variables, by its free literals. */
  private static final int[] SCORE_BY_WIDTH = {0, 0, 4, 2, 1};

  // Conflicts add to a score in coarse steps. Finer ones would break ties now one way and now
  // another, and fewer components would recur.
  private static final int CONFLICTS_OF_A_STEP = 8;
  private static final int STEP = 64;

  /** In a smaller problem the clauses alone are the better guide. */
  private static final int FEWEST_VARS_FOR_CONFLICTS = 128;

  private final CountingProblem problem;
  private final ComponentSplitter splitter;
  private final double[] priorities;
  private final ClauseLearning learning;
  private final int[] scores;
  private final int[] free;

  BranchChoice(
      CountingProblem problem,
      ComponentSplitter splitter,
      double[] priorities,
      ClauseLearning learning) {
    this.problem = problem;
    this.splitter = splitter;
    this.priorities = priorities;
    this.learning = learning;
    scores = new int[problem.vars + 1];
    free = new int[(problem.vars >> 5) + 1];
  }

  /** Returns the variable for a component, or 0 if that is a single long clause. */
  int choose(int component, int[] variables, int vars, int[] clauses, int clauseCount) {
    SparseBits.load(splitter.stack, component + 1, splitter.middle(component), free);
    int binaries = 0;
    long work = 0;
    for (int i = 0; i < vars; i++) {
      long[] neighbours = splitter.neighbours[variables[i]];
      int degree = SparseBits.common(neighbours, free);
      scores[variables[i]] = SCORE_BY_WIDTH[2] * degree;
      binaries |= degree;
      work += neighbours.length + 2;
    }
    for (int i = 0; i < clauseCount; i++) {
      work += score(splitter.clauseVariables[clauses[i]]);
    }
    SparseBits.unload(splitter.stack, component + 1, splitter.middle(component), free);
    problem.pacer.spend(work);
    return binaries == 0 && clauseCount == 1 ? 0 : best(variables, vars);
  }

  private int score(long[] clause) {
    int width = SparseBits.common(clause, free);
    int score = SCORE_BY_WIDTH[Math.min(width, SCORE_BY_WIDTH.length - 1)];
    for (long block : clause) {
      for (int bits = (int) block & free[SparseBits.index(block)]; bits != 0; bits &= bits - 1) {
        scores[SparseBits.first(block, bits)] += score;
      }
    }
    return width + clause.length;
  }

  private int best(int[] variables, int vars) {
    int step = problem.vars < FEWEST_VARS_FOR_CONFLICTS ? 0 : STEP;
    int best = variables[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < vars; i++) {
      int v = variables[i];
      int steps = (int) (learning.activity(v) / CONFLICTS_OF_A_STEP);
      double score = priorities[v] + scores[v] + step * steps;
      if (problem.hidden[v] == problem.hidden[best] ? score > most : problem.hidden[best]) {
        most = score;
        best = v;
      }
    }
    return best;
  }
}
