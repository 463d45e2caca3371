package org.hardsat.solver.bitset.java;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;
import org.hardsat.solver.internal.TreeProver;

/** Follows the {@link Splitter} down to the leaves and writes the tree: the proof in pure Java. */
final class SplitterProof {
  /** The other side of a decision, and the size of the trail before it. */
  private record Waiting(int code, int mark) {}

  private final Propagator trail;
  private final ResidualFormula open;
  private final Splitter splitter;
  private final TreeProver.Nodes tree;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final int[] buffer = new int[1024];
  private int count;

  SplitterProof(Formula formula, TreeProver.Nodes tree, Deadline deadline) {
    trail = new Propagator(IndexedFormula.of(formula, deadline), new Pacer(deadline));
    open = new ResidualFormula(trail);
    splitter = new Splitter(trail, open);
    this.tree = tree;
  }

  /** Returns false if there is a model. */
  boolean write() {
    for (boolean alive = trail.start(); ; ) {
      while (alive) {
        open.update();
        if (open.size() == 0) {
          return false;
        }
        alive = descend();
      }
      put(0);
      if (waiting.isEmpty()) {
        tree.add(buffer, count);
        return true;
      }
      Waiting next = waiting.pop();
      trail.undo(next.mark);
      alive = trail.assign(next.code, Propagator.DECIDED);
    }
  }

  /** Returns false at a conflict. */
  private boolean descend() {
    int mark = trail.size();
    int code = splitter.choose();
    for (int position = mark; position < trail.size(); position++) {
      if (trail.reason(trail.literal(position)) == Propagator.NEGATION_FAILED) {
        put(trail.formula.restore(trail.literal(position) ^ 1));
        put(0);
      }
    }
    if (code == Splitter.REFUTED || code == Splitter.SIMPLIFIED) {
      return code == Splitter.SIMPLIFIED;
    }
    put(trail.formula.restore(code));
    waiting.push(new Waiting(code ^ 1, mark));
    return trail.assign(code, Propagator.DECIDED);
  }

  private void put(int node) {
    if (count == buffer.length) {
      tree.add(buffer, count);
      count = 0;
    }
    buffer[count++] = node;
  }
}
