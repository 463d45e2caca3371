package org.hardsat.analysis.space;

import java.util.Optional;
import java.util.function.IntSupplier;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.analysis.space.graph.NestedDissection;
import org.hardsat.analysis.space.graph.VariableGraph;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the space of a formula from both sides: from below by exhausting one level after
 * another, and from above by finding refutations. The upper bound is always the Strahler number of
 * a refutation that was derived step by step.
 */
final class SpaceSearch {
  /** The highest space that a search for a better tree is asked for; it bounds the recursion. */
  private static final int HIGHEST_LEVEL = 64;

  private final SearchNode node;
  private final Pacer pacer;
  private final Bounds bounds;
  private @Nullable Derivation best;

  SpaceSearch(SearchNode node, Bounds bounds) {
    this.node = node;
    this.pacer = node.trail.pacer;
    this.bounds = bounds;
  }

  /** Returns the refutation that the upper bound comes from. */
  Optional<Derivation> tree() {
    return Optional.ofNullable(best);
  }

  /** Tightens the bounds for as long as a budget lasts. */
  void run(long steps) {
    begin(steps);
    finish(steps);
  }

  /** Spends the first small part of a budget, which is enough for most formulas of low space. */
  void begin(long steps) {
    Lemma conflict = node.restart();
    if (conflict != null) {
      bounds.atLeast(accept(conflict));
    } else {
      bounds.atLeast(2);
      pacer.attempt(steps / 16, this::climb);
    }
  }

  /** Spends the rest of the budget that {@link #begin} was given. */
  void finish(long steps) {
    long start = pacer.spent();
    if (!bounds.met()) {
      pacer.attempt(steps / 4, () -> dive(this::heaviest));
      if (bounds.upper() > bounds.lower() + 1) {
        pacer.attempt(steps / 8, this::dissect);
      }
      pacer.attempt(steps / 8, this::improve);
      pacer.attempt(steps - steps / 16 - (pacer.spent() - start), this::climb);
    }
  }

  private int accept(Lemma conflict) {
    Derivation tree = node.refutation(conflict);
    if (tree.strahler() < bounds.upper()) {
      best = tree;
      bounds.atMost(tree.strahler());
    }
    return tree.strahler();
  }

  /** Raises the lower bound. What fails at one level fails at the next, so it stays assigned. */
  private void climb() {
    BeamePitassi search = new BeamePitassi(node, BeamePitassi.EXHAUSTIVE);
    Lemma conflict = node.restart();
    while (conflict == null && !bounds.met()) {
      conflict = search.refute(bounds.lower());
      if (conflict == null) {
        bounds.atLeast(bounds.lower() + 1);
      }
    }
    if (conflict != null) {
      accept(conflict);
    }
  }

  private int heaviest() {
    node.weights.update();
    return node.weights.best();
  }

  private void dissect() {
    VariableGraph.of(node.trail.formula, 1, pacer)
        .map(graph -> new NestedDissection(graph, pacer).order())
        .ifPresent(order -> dive(() -> firstOpen(order)));
  }

  private int firstOpen(int[] vertices) {
    Propagator trail = node.trail;
    pacer.spend(vertices.length / 4);
    for (int vertex : vertices) {
      for (int side = 0; side < 2 && trail.isFree(2 * vertex + 2); side++) {
        for (int c : trail.formula.occurrences[2 * vertex + 2 + side]) {
          if (trail.isOpen(c)) {
            return 2 * vertex + 2 + side;
          }
        }
      }
    }
    return 0;
  }

  /** Finds a refutation by DPLL with failed literals and backjumping. */
  private void dive(IntSupplier branch) {
    int[] marks = new int[node.trail.formula.vars];
    int depth = 0;
    Lemma conflict = node.restart();
    while (conflict == null || depth > 0) {
      if (conflict != null) {
        conflict = node.reverse(conflict, marks[--depth]);
        continue;
      }
      conflict = node.probe();
      if (conflict == null) {
        conflict = node.block();
      }
      if (conflict == null) {
        int literal = branch.getAsInt();
        if (literal == 0) {
          throw new SearchNode.Satisfiable();
        }
        marks[depth++] = node.trail.size();
        conflict = node.decide(literal);
      }
    }
    accept(conflict);
  }

  /** Lowers the upper bound by searches that try only the heaviest literals, ever more of them. */
  private void improve() {
    int patience = 1;
    while (bounds.upper() <= HIGHEST_LEVEL && !bounds.met() && patience <= 16) {
      Lemma conflict = node.restart();
      if (conflict == null) {
        conflict = new BeamePitassi(node, patience).refute(bounds.upper() - 1);
      }
      if (conflict == null) {
        patience *= 2;
      } else {
        accept(conflict);
      }
    }
  }
}
