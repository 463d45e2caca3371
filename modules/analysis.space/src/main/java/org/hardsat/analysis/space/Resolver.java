package org.hardsat.analysis.space;

import java.util.Arrays;
import org.hardsat.analysis.space.lookahead.Strahler;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.Propagator;

/**
 * Turns a conflict into a derivation, by resolving it with the reasons on the trail, last first.
 *
 * <p>Each reason is used at most once, so the derivation is a tree, and reasons that the conflict
 * does not need are left out of it.
 */
final class Resolver {
  private static final long MOST_STEPS_KEPT = 5_000_000;

  private final Propagator trail;
  private final boolean keepTrees;

  /** For each variable with the reason {@link Propagator#DERIVED}, its lemma. */
  private final Lemma[] lemmas;

  private final Chain outer;
  private final Chain inner;

  Resolver(Propagator trail, boolean keepTrees) {
    this.trail = trail;
    this.keepTrees = keepTrees;
    lemmas = new Lemma[trail.formula.vars + 1];
    outer = new Chain();
    inner = new Chain();
  }

  /** Returns the clause that the trail has just made false. */
  Lemma conflict() {
    return clause(trail.conflict());
  }

  /** Assigns the one free literal of a lemma, as {@link Propagator#assign} does. */
  boolean assign(int literal, Lemma reason) {
    lemmas[literal >> 1] = reason;
    return trail.assign(literal, Propagator.DERIVED);
  }

  /** Undoes the trail to a mark, and resolves every literal implied since out of a false clause. */
  Lemma resolve(Lemma conflict, int mark) {
    return outer.resolve(conflict, mark);
  }

  private Lemma clause(int c) {
    return Lemma.leaf(c, trail.formula.clauses[c]);
  }

  /** Probes leave no derivation behind, so that of a failed literal is made when it is needed. */
  private Lemma repeatProbe(int position) {
    int failed = trail.literal(position) ^ 1;
    trail.undo(position);
    if (trail.assign(failed, Propagator.DECIDED)) {
      throw new IllegalStateException("a failed literal does not fail");
    }
    return inner.resolve(conflict(), position);
  }

  private Derivation join(Derivation left, Derivation right, int pivot) {
    int strahler = Strahler.of(left.strahler(), right.strahler());
    long steps = left.steps() + right.steps() + 1;
    if (!keepTrees) {
      return new Derivation.Summary(strahler, steps);
    } else if (steps > MOST_STEPS_KEPT) {
      throw new HardsatException(
          "the refutation has over " + MOST_STEPS_KEPT + " steps; measure space without tree");
    }
    return new Derivation.Step(left, right, pivot, strahler, steps);
  }

  /** The resolvent of one walk down the trail. */
  private final class Chain {
    private final long[] memberOf = new long[trail.values.length];
    private final int[] added = new int[trail.formula.vars + 1];
    private long walk;
    private int count;

    Lemma resolve(Lemma conflict, int mark) {
      walk++;
      count = 0;
      add(conflict.literals);
      Derivation tree = conflict.tree;
      trail.pacer.spend(trail.size() - mark);
      for (int i = trail.size() - 1; i >= mark; i--) {
        int literal = trail.literal(i);
        int reason = trail.reason(literal);
        if (memberOf[literal ^ 1] == walk && reason != Propagator.DECIDED) {
          Lemma premise =
              switch (reason) {
                case Propagator.DERIVED -> lemmas[literal >> 1];
                case Propagator.NEGATION_FAILED -> repeatProbe(i);
                default -> clause(reason);
              };
          memberOf[literal] = walk;
          add(premise.literals);
          memberOf[literal] = 0;
          memberOf[literal ^ 1] = 0;
          tree = join(tree, premise.tree, literal >> 1);
        }
      }
      trail.undo(mark);
      int width = 0;
      for (int i = 0; i < count; i++) {
        if (memberOf[added[i]] == walk) {
          added[width++] = added[i];
        }
      }
      return new Lemma(Arrays.copyOf(added, width), tree);
    }

    private void add(int[] literals) {
      trail.pacer.spend(2L * literals.length + 4);
      for (int literal : literals) {
        if (memberOf[literal] != walk) {
          memberOf[literal] = walk;
          added[count++] = literal;
        }
      }
    }
  }
}
