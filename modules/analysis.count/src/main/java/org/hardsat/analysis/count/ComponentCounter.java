package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hardsat.analysis.count.ComponentCache.ComponentModels;
import org.jspecify.annotations.Nullable;

/**
 * Counts the models of a component: it branches on a variable, multiplies the counts of the
 * components that are left, and remembers each of them.
 *
 * <p>Components are from Bayardo and Pehoushek, AAAI 2000, and their caching beside clause learning
 * from Sang, Bacchus, Beame, Kautz and Pitassi, SAT 2004. A learned clause follows from the whole
 * formula, so it can cut models off a component if another that still waits has none. The branch
 * that holds that other then comes to 0, and all that was cached within it is taken back.
 */
final class ComponentCounter {
  private static final int LEARNED_CLAUSES = 4_000;

  final WatchedTrail trail;
  final ComponentSplitter splitter;
  private final CountingProblem problem;
  private final ClauseLearning learning;
  private final BranchChoice choice;
  private final TruthTable table;
  private final ComponentCache cache;
  private final BalancedProduct product;
  private final boolean[] weighted;
  private final List<Frame> frames = new ArrayList<>();
  private int depth;
  private long heldShares;

  // The component at hand, spelled out.
  private final int[] variables;
  private final int[] clauses;

  /** For each variable of the branch being summed up, the models in which it is true. */
  private final BigInteger[] shares;

  /** Takes a renumbered problem with no unit clause. A tiny cache means few learned clauses too. */
  ComponentCounter(CountingProblem problem, double[] priorities, long cacheBytes) {
    this.problem = problem;
    trail = new WatchedTrail(problem);
    splitter = new ComponentSplitter(problem, trail);
    learning =
        new ClauseLearning(problem, trail, (int) Math.min(LEARNED_CLAUSES, cacheBytes >> 10));
    choice = new BranchChoice(problem, splitter, priorities, learning);
    table = new TruthTable(problem, trail, splitter);
    cache = new ComponentCache(cacheBytes);
    product = new BalancedProduct(problem.pacer);
    variables = new int[problem.vars];
    clauses = new int[splitter.clauses.length];
    shares = new BigInteger[problem.marginals ? problem.vars + 1 : 0];
    weighted = new boolean[problem.vars + 1];
    for (int literal = 2; literal < problem.weights.length; literal++) {
      weighted[literal >> 1] |= !problem.weights[literal].equals(BigInteger.ONE);
    }
  }

  /** Counts a component of the whole formula. */
  ComponentModels count(int component) {
    ComponentModels counts = open(component);
    while (counts == null || depth > 0) {
      Frame frame = frames.get(depth - 1);
      if (counts != null) {
        frame.take(counts);
      }
      if (frame.hasPart()) {
        counts = open(frame.part);
      } else {
        depth--;
        heldShares -= frame.trueIn.length;
        counts = remember(frame.component, new ComponentModels(frame.models, frame.trueIn));
      }
    }
    return counts;
  }

  /** Returns the count of a component if that needs no search, and else pushes a frame for it. */
  private @Nullable ComponentModels open(int component) {
    ComponentModels counts = cache.get(splitter.stack, component, splitter.end(component));
    if (counts != null) {
      return counts;
    }
    int vars = splitter.variables(component, variables);
    int clauseCount = splitter.clauses(component, clauses);
    if (fitsTable(vars)) {
      return remember(component, table.count(variables, vars, clauses, clauseCount));
    }
    int branch = choice.choose(component, variables, vars, clauses, clauseCount);
    if (branch == 0) {
      return remember(component, ofClause(splitter.clauses[clauses[0]], vars));
    }
    if (depth == frames.size()) {
      frames.add(new Frame());
    }
    frames.get(depth++).start(component, vars, branch);
    return null;
  }

  private boolean fitsTable(int vars) {
    boolean fits = vars <= TruthTable.MOST_VARS;
    for (int i = 0; fits && i < vars; i++) {
      fits = !weighted[variables[i]];
    }
    return fits;
  }

  private ComponentModels remember(int component, ComponentModels counts) {
    cache.put(splitter.stack, component, splitter.end(component), counts);
    return counts;
  }

  /** All assignments but one satisfy a clause, and a hidden variable makes up for that one. */
  private ComponentModels ofClause(int[] clause, int vars) {
    for (int i = 0; i < vars; i++) {
      product.times(problem.looseWeight(variables[i]));
    }
    BigInteger all = product.take();
    for (int literal : clause) {
      if (trail.values[literal] == 0) {
        product.times(
            problem.hidden[literal >> 1] ? BigInteger.ZERO : problem.weights[literal ^ 1]);
      }
    }
    BigInteger models = all.subtract(product.take());
    BigInteger[] trueIn = problem.marginals ? new BigInteger[vars] : ComponentModels.NO_MARGINALS;
    BigInteger[] bySign = {all.shiftRight(1), models.shiftRight(1)};
    // The literals of a clause are in the order of their variables.
    for (int i = 0, at = 0; at < trueIn.length; i++) {
      if (trail.values[clause[i]] == 0) {
        trueIn[at++] = bySign[clause[i] & 1];
      }
    }
    return new ComponentModels(models, trueIn);
  }

  /** A component that is being counted, and the branch that it is in. */
  private final class Frame {
    int component;
    BigInteger models = BigInteger.ZERO;
    BigInteger[] trueIn = ComponentModels.NO_MARGINALS;

    /** The part to count next. Those of this branch lie from the base to the top of the stack. */
    int part;

    private int base;
    private int top;
    private int variable;
    private int branches;
    private int trailMark;
    private long cacheMark;

    /** The weight of the variables that are in no part, or 0 once the branch has come to 0. */
    private BigInteger weight = BigInteger.ZERO;

    private final List<ComponentModels> counted = new ArrayList<>();

    void start(int whole, int vars, int branch) {
      component = whole;
      variable = branch;
      branches = 0;
      base = splitter.top;
      trailMark = trail.size;
      models = BigInteger.ZERO;
      weight = BigInteger.ZERO;
      if (problem.marginals) {
        heldShares += vars;
        ComponentSplitter.requireRoom(heldShares);
        trueIn = new BigInteger[vars];
        Arrays.fill(trueIn, BigInteger.ZERO);
      }
    }

    /** Moves on to the next part, and returns false once both branches are summed up. */
    boolean hasPart() {
      while (weight.signum() == 0 || part == top) {
        if (weight.signum() != 0) {
          sumUp();
        }
        trail.undo(trailMark);
        splitter.top = base;
        counted.clear();
        // Where nothing is shown, one model is enough.
        if (branches == 2 || (problem.hidden[variable] && models.signum() != 0)) {
          return false;
        }
        weight = learning.enter(2 * variable + branches++) ? split() : BigInteger.ZERO;
      }
      return true;
    }

    void take(ComponentModels counts) {
      counted.add(counts);
      part = splitter.end(part);
      if (counts.models().signum() == 0) {
        weight = BigInteger.ZERO;
        cache.forgetSince(cacheMark);
      }
    }

    private BigInteger split() {
      splitter.split(component, trailMark);
      part = base;
      top = splitter.top;
      cacheMark = cache.mark();
      for (int i = 0; i < splitter.assignedCount; i++) {
        if (weighted[splitter.assigned[i] >> 1]) {
          product.times(problem.weights[splitter.assigned[i]]);
        }
      }
      for (int i = 0; i < splitter.looseCount; i++) {
        int v = splitter.loose[i];
        product.times(weighted[v] || problem.hidden[v] ? problem.looseWeight(v) : BigInteger.TWO);
      }
      return product.take();
    }

    private void sumUp() {
      product.times(weight);
      for (int p = 0; p < counted.size(); p++) {
        product.times(counted.get(p).models());
      }
      BigInteger branch = product.take();
      models = models.add(branch);
      if (problem.marginals) {
        addShares(branch);
      }
    }

    private void addShares(BigInteger branch) {
      BigInteger[] byValue = {BigInteger.ZERO, branch.shiftRight(1), branch};
      int vars = splitter.variables(component, variables);
      for (int i = 0; i < vars; i++) {
        shares[variables[i]] = byValue[trail.values[2 * variables[i]] + 1];
      }
      for (int p = 0, at = base; at < top; p++, at = splitter.end(at)) {
        ComponentModels counts = counted.get(p);
        BigInteger others = branch.divide(counts.models());
        for (int i = splitter.variables(at, variables) - 1; i >= 0; i--) {
          trail.pacer.spend(branch.bitLength() / 8);
          shares[variables[i]] = counts.trueIn()[i].multiply(others);
        }
      }
      splitter.variables(component, variables);
      for (int i = 0; i < vars; i++) {
        trail.pacer.spend(branch.bitLength() / 64);
        trueIn[i] = trueIn[i].add(shares[variables[i]]);
      }
    }
  }
}
