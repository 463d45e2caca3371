package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.index.CountingPropagator;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;

/** The models of a satisfiable formula: its forced literals, and independent components. */
final class ModelCounter {
  /** A query costs about the formula's length, so asking for each variable pays only this far. */
  private static final int MOST_VARS_ASKED = 5_000;

  private static final int FEWEST_VARS_DECOMPOSED = 32;
  private static final long STEPS_OF_A_QUERY = 100_000;

  private final int declared;
  private final IndexedFormula formula;
  private final CountingPropagator trail;
  private final ComponentSplitter splitter;
  private final ComponentCache cache;
  private final List<Component> components;

  ModelCounter(Subject subject, Assignment model, ComponentCache cache) {
    this.cache = cache;
    declared = subject.formula().vars();
    formula = IndexedFormula.of(subject.formula(), subject.deadline());
    trail = new CountingPropagator(formula, new Pacer(subject.deadline()));
    trail.start();
    int[] all = IntStream.rangeClosed(1, formula.vars).toArray();
    if (all.length <= MOST_VARS_ASKED) {
      assignBackbone(subject, model);
    }
    splitter = new ComponentSplitter(trail);
    for (Component component : splitter.split(all, all.length)) {
      if (component.vars >= FEWEST_VARS_DECOMPOSED && component.onlyClause < 0) {
        BranchingPriorities.assign(trail, component, splitter.priorities);
      }
    }
    components = splitter.split(all, all.length);
  }

  /**
   * Assigns literals that the solver shows to be true in every model, as it refutes their negations
   * far faster than the counter would. Missing one costs only time.
   */
  private void assignBackbone(Subject subject, Assignment model) {
    boolean[] varies = new boolean[formula.vars + 1];
    for (int v = 1; v < varies.length; v++) {
      if (varies[v] || !trail.isFree(2 * v)) {
        continue;
      }
      int literal = model.isTrue(formula.restore(2 * v)) ? 2 * v : 2 * v + 1;
      if (!isNeeded(literal, model)) {
        continue;
      }
      Query denial = Query.whole().assuming(-formula.restore(literal)).within(STEPS_OF_A_QUERY);
      Outcome outcome = subject.session().solve(denial);
      if (outcome instanceof Outcome.Unsatisfiable) {
        trail.assign(literal);
      } else if (outcome instanceof Outcome.Satisfiable other) {
        for (int u = v; u < varies.length; u++) {
          varies[u] |=
              other.model().isTrue(formula.restore(2 * u)) != model.isTrue(formula.restore(2 * u));
        }
      }
    }
  }

  /** Returns whether a literal is the only true one of some clause. */
  private boolean isNeeded(int literal, Assignment model) {
    for (int c : formula.occurrences[literal]) {
      trail.pacer.spend(formula.clauses[c].length);
      if (Arrays.stream(formula.clauses[c])
          .noneMatch(other -> other != literal && model.isTrue(formula.restore(other)))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of models over all declared variables. */
  BigInteger models() {
    ComponentCounter counter = new ComponentCounter(trail, splitter, cache, false);
    Deque<BigInteger> factors = new ArrayDeque<>(List.of(BigInteger.ONE));
    int loose = declared - trail.size();
    for (Component component : components) {
      factors.add(counter.count(component).models());
      loose -= component.vars;
    }
    // Factors of like size are multiplied first, which is far quicker when there are many.
    while (factors.size() > 1) {
      trail.pacer.spend(factors.element().bitLength());
      factors.add(factors.remove().multiply(factors.remove()));
    }
    return factors.remove().shiftLeft(loose);
  }

  /** Returns, for each declared variable, the share of the models in which it is true. */
  double[] marginals() {
    double[] shares = new double[declared];
    Arrays.fill(shares, 0.5);
    for (int v = 1; v <= formula.vars; v++) {
      if (!trail.isFree(2 * v)) {
        shares[formula.restore(2 * v) - 1] = trail.isTrue(2 * v) ? 1 : 0;
      }
    }
    ComponentCounter counter = new ComponentCounter(trail, splitter, cache, true);
    for (Component component : components) {
      ComponentModels counts = counter.count(component);
      for (int i = 0; i < component.vars; i++) {
        trail.pacer.spend(counts.models().bitLength());
        shares[formula.restore(2 * component.key[i]) - 1] =
            ratio(counts.trueIn()[i], counts.models());
      }
    }
    return shares;
  }

  /** Returns the double nearest to a fraction of at most 1, whose terms no double could hold. */
  private static double ratio(BigInteger part, BigInteger whole) {
    int shift = whole.bitLength() - part.bitLength() + Long.SIZE;
    BigInteger[] division = part.shiftLeft(shift).divideAndRemainder(whole);
    // A remainder must break what would else look like a tie between two doubles.
    BigInteger quotient = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    return Math.scalb(quotient.doubleValue(), -shift);
  }
}
