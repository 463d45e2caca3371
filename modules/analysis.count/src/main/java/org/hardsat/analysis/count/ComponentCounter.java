package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.CountingPropagator;
import org.jspecify.annotations.Nullable;

/**
 * Counts the models of a component: it branches on a variable, multiplies the counts of the
 * components that are left, and remembers each of them.
 *
 * <p>Components are from Bayardo and Pehoushek, AAAI 2000, and their caching from Sang, Bacchus,
 * Beame, Kautz and Pitassi, SAT 2004. It learns no clauses.
 */
final class ComponentCounter {
  /** The most entries that the keys of all components on the stack may have together. */
  private static final long DEEPEST = Runtime.getRuntime().maxMemory() / 16;

  private final CountingPropagator trail;
  private final ComponentSplitter splitter;
  private final ComponentCache cache;
  private final boolean marginals;

  /** For each variable of the branch being summed up, the models in which it is true. */
  private final BigInteger[] shares;

  ComponentCounter(
      CountingPropagator trail,
      ComponentSplitter splitter,
      ComponentCache cache,
      boolean marginals) {
    this.trail = trail;
    this.splitter = splitter;
    this.cache = cache;
    this.marginals = marginals;
    shares = new BigInteger[marginals ? trail.formula.vars + 1 : 0];
  }

  ComponentModels count(Component root) {
    Deque<Frame> stack = new ArrayDeque<>();
    long held = 0;
    Component part = root;
    while (true) {
      ComponentModels counts = known(part);
      if (counts == null) {
        held += part.key.length;
        if (held > DEEPEST) {
          throw new HardsatException("the formula is too large to count; give Java more memory");
        }
        stack.push(new Frame(part));
      } else if (stack.isEmpty()) {
        return counts;
      } else {
        stack.element().take(counts);
      }
      while ((part = stack.element().nextPart()) == null) {
        Frame frame = stack.pop();
        held -= frame.component.key.length;
        counts = new ComponentModels(frame.models, frame.trueIn);
        cache.put(frame.component, counts);
        if (stack.isEmpty()) {
          return counts;
        }
        stack.element().take(counts);
      }
    }
  }

  private @Nullable ComponentModels known(Component component) {
    if (component.onlyClause < 0) {
      return cache.get(component);
    }
    // All assignments but one satisfy a clause.
    BigInteger models = BigInteger.ONE.shiftLeft(component.vars).subtract(BigInteger.ONE);
    if (!marginals) {
      return new ComponentModels(models, ComponentModels.NO_MARGINALS);
    }
    BigInteger negative = models.shiftRight(1);
    BigInteger positive = models.subtract(negative);
    return new ComponentModels(
        models,
        Arrays.stream(trail.formula.clauses[component.onlyClause])
            .filter(literal -> trail.isFree(literal))
            .sorted()
            .mapToObj(literal -> (literal & 1) == 0 ? positive : negative)
            .toArray(BigInteger[]::new));
  }

  /** A component that is being counted, and the branch that it is in. */
  private final class Frame {
    final Component component;
    BigInteger models = BigInteger.ZERO;
    final BigInteger[] trueIn;

    private final int mark = trail.size();
    private int branches;
    private List<Component> parts = List.of();
    private ComponentModels[] partModels = {};
    private int counted;

    /** The product for the parts counted so far, which is 0 if the branch has no model. */
    private BigInteger product = BigInteger.ZERO;

    Frame(Component component) {
      this.component = component;
      trueIn = marginals ? new BigInteger[component.vars] : ComponentModels.NO_MARGINALS;
      Arrays.fill(trueIn, BigInteger.ZERO);
    }

    /** Returns the part to count next, or null once both branches are summed up. */
    @Nullable Component nextPart() {
      while (product.signum() == 0 || counted == parts.size()) {
        if (product.signum() != 0) {
          sumUp();
        }
        trail.undo(mark);
        if (branches == 2) {
          return null;
        }
        enter(2 * component.branch + branches++);
      }
      return parts.get(counted);
    }

    void take(ComponentModels counts) {
      trail.pacer.spend(product.bitLength() / 8);
      partModels[counted++] = counts;
      product = product.multiply(counts.models());
    }

    private void enter(int literal) {
      product = BigInteger.ZERO;
      if (trail.assign(literal)) {
        parts = splitter.split(component.key, component.vars);
        partModels = new ComponentModels[parts.size()];
        counted = 0;
        int loose = component.vars - (trail.size() - mark);
        for (Component part : parts) {
          loose -= part.vars;
        }
        product = BigInteger.ONE.shiftLeft(loose);
      }
    }

    private void sumUp() {
      models = models.add(product);
      if (!marginals) {
        return;
      }
      BigInteger half = product.shiftRight(1);
      for (int i = 0; i < component.vars; i++) {
        int v = component.key[i];
        shares[v] = trail.isFree(2 * v) ? half : trail.isTrue(2 * v) ? product : BigInteger.ZERO;
      }
      for (int p = 0; p < partModels.length; p++) {
        BigInteger others = product.divide(partModels[p].models());
        for (int i = 0; i < partModels[p].trueIn().length; i++) {
          trail.pacer.spend(product.bitLength() / 8);
          shares[parts.get(p).key[i]] = partModels[p].trueIn()[i].multiply(others);
        }
      }
      for (int i = 0; i < component.vars; i++) {
        trail.pacer.spend(product.bitLength() / 64);
        trueIn[i] = trueIn[i].add(shares[component.key[i]]);
      }
    }
  }
}
