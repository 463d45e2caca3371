package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.count.ComponentCache.ComponentModels;
import org.hardsat.cnf.index.IndexedFormula;
import org.jspecify.annotations.Nullable;

/**
 * The counts of a satisfiable formula. Each is stated as a {@link CountingProblem}, simplified, and
 * then counted component by component along a tree decomposition.
 *
 * <p>The whole follows sharpSAT-TD, by Korhonen and Järvisalo, CP 2021.
 */
final class ModelCounter {
  private static final int MOST_ROUNDS = 4;

  private final Subject subject;
  private final long cacheBytes;
  private final IndexedFormula formula;
  private final int declared;

  /** What one pass of a technique may spend. */
  private final long steps;

  /** The plain count over the variables that occur, once it is known. */
  private @Nullable BigInteger usedModels;

  ModelCounter(Subject subject, long cacheBytes) {
    this.subject = subject;
    this.cacheBytes = cacheBytes;
    declared = subject.formula().vars();
    formula = IndexedFormula.of(subject.formula(), subject.deadline());
    steps = 20_000_000 + 50L * formula.length;
  }

  /** Returns the number of models over all declared variables. */
  BigInteger models() {
    if (usedModels == null) {
      usedModels = sum(probed(new CountingProblem(formula, false, subject.deadline())));
    }
    return usedModels.shiftLeft(declared - formula.vars);
  }

  /** Returns the number of assignments to some variables, in rising order, that models have. */
  BigInteger projected(int[] shown) {
    CountingProblem problem = hiding(shown);
    int unused = shown.length - formula.vars + problem.presentHidden().length;
    Definability.show(probed(problem), steps, subject);
    return (usedModels != null && problem.presentHidden().length == 0 ? usedModels : sum(problem))
        .shiftLeft(unused);
  }

  /** Returns the weighted count by the formula's annotations, projected if they say so. */
  ExactRatio weighted() {
    int[] shown = subject.formula().annotations().shown().orElse(null);
    CountingProblem problem =
        shown == null ? new CountingProblem(formula, false, subject.deadline()) : hiding(shown);
    IntegerWeights weights = new IntegerWeights(subject, problem);
    if (!weights.leaveAModel(subject.session())) {
      return ExactRatio.ZERO;
    }
    problem.rewrite();
    Definability.show(probed(problem), steps, subject);
    return new ExactRatio(sum(problem), weights.denominator);
  }

  /** Returns, for each declared variable, the share of the models in which it is true. */
  double[] marginals() {
    CountingProblem problem = probed(new CountingProblem(formula, true, subject.deadline()));
    double[] byLiteral = new double[2 * formula.vars + 2];
    Arrays.fill(byLiteral, 0.5);
    byLiteral[CountingProblem.FALSE] = 0;
    byLiteral[CountingProblem.TRUE] = 1;
    countParts(
        problem,
        (variables, counts) -> {
          BigInteger all = counts.models();
          for (int i = 0; i < variables.length; i++) {
            problem.pacer.spend(all.bitLength());
            BigInteger part = counts.trueIn()[i];
            byLiteral[2 * variables[i]] = new ExactRatio(part, all).nearestDouble();
            byLiteral[2 * variables[i] + 1] =
                new ExactRatio(all.subtract(part), all).nearestDouble();
          }
        });
    double[] shares = new double[declared];
    Arrays.fill(shares, 0.5);
    for (int v = 1; v <= formula.vars; v++) {
      shares[formula.restore(2 * v) - 1] = byLiteral[problem.resolve(2 * v)];
    }
    return shares;
  }

  private CountingProblem hiding(int[] shown) {
    CountingProblem problem = new CountingProblem(formula, false, subject.deadline());
    for (int v = 1; v <= formula.vars; v++) {
      problem.hidden[v] = Arrays.binarySearch(shown, formula.restore(2 * v)) < 0;
    }
    return problem;
  }

  private CountingProblem probed(CountingProblem problem) {
    Probing.simplify(problem, steps);
    SolverBackbone.fix(problem, formula, subject.session(), subject.model().orElseThrow());
    return problem;
  }

  private BigInteger sum(CountingProblem problem) {
    countParts(problem, (variables, counts) -> problem.factor.times(counts.models()));
    return problem.factor.take();
  }

  /** Hands out each component with its variables. The others go into the problem's factor. */
  private void countParts(CountingProblem problem, BiConsumer<int[], ComponentModels> sink) {
    simplify(problem);
    TreeDecomposition decomposition = new TreeDecomposition(problem, 2 * steps);
    int[] order = decomposition.order();
    double[] given = BranchingPriorities.of(problem, decomposition);
    double[] priorities = new double[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      priorities[i + 1] = given[order[i]];
    }
    CountingProblem small = problem.renumbered(order);
    ComponentCounter counter = new ComponentCounter(small, priorities, cacheBytes);
    ComponentSplitter splitter = counter.splitter;
    splitter.split(0, 0);
    for (int i = 0; i < splitter.looseCount; i++) {
      problem.factor.times(problem.looseWeight(order[splitter.loose[i] - 1]));
    }
    int[] list = new int[order.length];
    for (int part = splitter.end(0); part < splitter.top; part = splitter.end(part)) {
      int[] variables = new int[splitter.variables(part, list)];
      for (int i = 0; i < variables.length; i++) {
        variables[i] = order[list[i] - 1];
      }
      sink.accept(variables, counter.count(part));
    }
  }

  /** Leaves no unit clause. Marginals are wanted of every variable, so none is resolved away. */
  private void simplify(CountingProblem problem) {
    Probing.simplify(problem, 0);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int before = problem.clauses.length;
      boolean changed = Vivification.simplify(problem, steps);
      changed |= !problem.marginals && DefinedElimination.simplify(problem, steps);
      if (!changed) {
        return;
      }
      if (Probing.simplify(problem, steps)) {
        Probing.simplify(problem, 0);
      }
      if (problem.clauses.length >= before - before / 50) {
        return;
      }
    }
  }
}
