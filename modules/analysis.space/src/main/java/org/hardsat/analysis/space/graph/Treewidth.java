package org.hardsat.analysis.space.graph;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.space.bounds.BoundedMeasure;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;

/**
 * The treewidth of the graph of the variables that share a clause.
 *
 * <p>It is the usual one: the size of the largest bag less one. Ansótegui, Bonet, Levy and Manyà,
 * AAAI 2008, use the size itself. A graph with no edge has treewidth 0.
 */
public final class Treewidth extends BoundedMeasure {
  public Treewidth() {
    super(
        "treewidth",
        "Treewidth of the variable graph: exact when small, else bounds",
        "the treewidth",
        List.of(BUDGET));
  }

  @Override
  protected void search(Subject subject, Arguments arguments, Pacer pacer, Bounds bounds) {
    IndexedFormula formula = VariableGraph.index(subject.formula(), subject.deadline());
    bounds.atLeast(VariableGraph.widestClause(formula) - 1);
    bounds.atMost(Math.max(0, formula.vars - 1));
    if (!bounds.met()) {
      VariableGraph.of(formula, 1, pacer)
          .ifPresent(graph -> tighten(graph, arguments.get(BUDGET), pacer, bounds));
    }
  }

  private static void tighten(int[][] graph, long steps, Pacer pacer, Bounds bounds) {
    pacer.attempt(steps / 4, () -> new Elimination(graph, pacer).contract(bounds));
    pacer.attempt(steps / 3, () -> new Elimination(graph, pacer).greedy(false, bounds));
    if (!bounds.met()) {
      pacer.attempt(steps / 2, () -> new Elimination(graph, pacer).greedy(true, bounds));
    }
    if (bounds.met()) {
      return;
    }
    List<int[][]> kernels = new Elimination(graph, pacer).reduce(bounds);
    int upper = 0;
    for (int[][] kernel : kernels) {
      Bounds own = new Bounds();
      own.atMost(kernel.length - 1);
      new Elimination(kernel, pacer).contract(bounds);
      new Elimination(kernel, pacer).greedy(true, own);
      while (kernel.length <= SmallTreewidth.MOST_VERTICES
          && !bounds.met()
          && bounds.lower() < own.upper()) {
        if (SmallTreewidth.isAtMost(kernel, bounds.lower(), pacer)) {
          own.atMost(bounds.lower());
        } else {
          bounds.atLeast(bounds.lower() + 1);
        }
      }
      upper = Math.max(upper, own.upper());
    }
    bounds.atMost(Math.max(upper, bounds.lower()));
  }
}
