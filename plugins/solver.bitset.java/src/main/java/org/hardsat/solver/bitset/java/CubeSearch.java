package org.hardsat.solver.bitset.java;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;
import org.hardsat.solver.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A long search: look-ahead splits the top of the tree, and the kernel searches the cubes below.
 *
 * <p>This is cube-and-conquer (Heule, Kullmann, Wieringa and Biere, HVC 2011) with the kernel in
 * the place of CDCL. Look-ahead makes a much smaller tree than the kernel does, at several hundred
 * times the cost of a node, so it stops where a cube is just large enough to fill the kernel's
 * lanes.
 */
final class CubeSearch extends LongSearch<Cube.Result> {
  /** The nodes that a cube should have. Smaller ones gain the kernel no more than they cost. */
  static final long CUBE_NODES = 15_000;

  /** A cube that passes that size so many times over is split after all. */
  private static final long OVERSHOOT = 64;

  /** The side that is searched first constrains less, and so has more of the tree. */
  private static final double FIRST_SHARE = 0.625;

  /** What a node of look-ahead counts for in a budget. */
  private static final long SPLIT_NODES = 400;

  /**
   * A node of the top of the tree.
   *
   * @param assigned the codes that are true there
   * @param depth the decisions among them
   * @param share of the tree that it is likely to be
   * @param tooLarge whether the kernel has already given up on it
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record TopNode(int[] assigned, int depth, double share, boolean tooLarge) {}

  private record Pending(TopNode node, double slack) {}

  private final KernelSearch.Starter kernel;
  private final Propagator trail;
  private final ResidualFormula open;
  private final Splitter splitter;
  private final Deque<TopNode> nodes = new ArrayDeque<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Cutoff cutoff;
  private final long mostCubeNodes;

  private int @Nullable [] model;
  private long cubes;

  /** Starts to search for a model, with cubes of about that many nodes. */
  CubeSearch(Formula formula, KernelSearch.Starter kernel, long cubeNodes, Deadline deadline) {
    super(deadline);
    cutoff = new Cutoff(cubeNodes);
    mostCubeNodes = OVERSHOOT * cubeNodes;
    this.kernel = kernel;
    // A tautology keeps the number of a variable that is in no clause.
    Formula.Builder everyVariable = Formula.builder(formula.vars());
    formula.writeTo(everyVariable);
    for (int v = 1; v <= formula.vars(); v++) {
      everyVariable.add(v, -v);
    }
    trail = new Propagator(IndexedFormula.of(everyVariable.build(), deadline), new Pacer(deadline));
    open = new ResidualFormula(trail);
    splitter = new Splitter(trail, open);
    if (trail.start()) {
      nodes.push(new TopNode(assigned(), 0, 1, false));
    }
  }

  @Override
  protected void proceed() {
    // The window opens slowly, so that the cutoff is right before many cubes rest on it.
    if (nodes.isEmpty() || window.size() > Math.min(TaskWindow.SIZE, cubes / 4)) {
      takeBack(pending.remove(), window.take());
    } else {
      expand(nodes.pop());
    }
  }

  @Override
  protected boolean isAnswered() {
    return model != null || (nodes.isEmpty() && pending.isEmpty());
  }

  @Override
  public Outcome outcome(int query) {
    int[] literals = model;
    if (literals != null) {
      return new Outcome.Satisfiable(Assignment.of(literals.length, v -> literals[v - 1] > 0));
    }
    return isAnswered() ? new Outcome.Unsatisfiable() : new Outcome.Unknown();
  }

  private void expand(TopNode node) {
    goTo(node);
    int literal = Splitter.SIMPLIFIED;
    for (boolean split = node.tooLarge; literal == Splitter.SIMPLIFIED; ) {
      int[] possible =
          !isSweep()
              ? null
              : Literals.filter(
                  unseen(), it -> trail.values[Literals.code(it)] != Propagator.FALSE);
      if (possible != null && possible.length == 0) {
        finish(node);
        return;
      }
      open.update();
      double slack = slack();
      if (open.size() == 0 || (!split && cutoff.isReachedBy(slack))) {
        submit(new TopNode(assigned(), node.depth, node.share, false), slack, possible);
        return;
      }
      spent += SPLIT_NODES;
      cutoff.split(slack, node.depth);
      literal = splitter.choose();
      if (literal == Splitter.REFUTED) {
        cutoff.refuted(slack);
        finish(node);
        return;
      }
    }
    for (int side : new int[] {literal ^ 1, literal}) {
      int mark = trail.size();
      // Both sides have been probed, so neither fails.
      trail.assign(side, Propagator.DECIDED);
      double share = node.share * (side == literal ? FIRST_SHARE : 1 - FIRST_SHARE);
      nodes.push(new TopNode(assigned(), node.depth + 1, share, false));
      trail.undo(mark);
    }
  }

  private void goTo(TopNode node) {
    int shared = 0;
    while (shared < Math.min(trail.size(), node.assigned.length)
        && trail.literal(shared) == node.assigned[shared]) {
      shared++;
    }
    trail.undo(shared);
    for (int code : node.assigned) {
      if (trail.isFree(code)) {
        trail.assign(code, Propagator.DECIDED);
      }
    }
  }

  private int[] assigned() {
    int[] codes = new int[trail.size()];
    Arrays.setAll(codes, trail::literal);
    return codes;
  }

  /** Returns the binary logarithm of how many models a random formula of the node's shape has. */
  private double slack() {
    double bits = trail.formula.vars - trail.size();
    bits -= Cutoff.bitsOf(2) * open.binaryEnd / 2 + Cutoff.bitsOf(3) * open.ternaryEnd / 3;
    for (int i = 0; i < open.wideEnd; i += 1 + open.wide[i]) {
      bits -= Cutoff.bitsOf(open.wide[i]);
    }
    return bits;
  }

  private void submit(TopNode node, double slack, int @Nullable [] possible) {
    Cube cube = new Cube(node.assigned, trail.formula.vars, open);
    pending.add(new Pending(node, slack));
    window.add(
        () ->
            possible == null
                ? cube.decide(kernel, mostCubeNodes, window::isStopped)
                : cube.sweep(possible, kernel, mostCubeNodes, window::isStopped));
  }

  private void takeBack(Pending cube, Cube.Result result) {
    cubes++;
    spent += result.nodes() + SPLIT_NODES;
    int[] found = result.found();
    if (found != null && isSweep()) {
      strikeOff(found);
    } else {
      model = found;
    }
    cutoff.searched(cube.slack, result.nodes());
    if (result.ended()) {
      finish(cube.node);
    } else {
      nodes.push(new TopNode(cube.node.assigned, cube.node.depth, cube.node.share, true));
    }
  }

  private void finish(TopNode node) {
    done += node.share;
  }
}
