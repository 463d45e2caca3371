package org.hardsat.analysis.space.graph;

import java.util.Comparator;
import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.space.bounds.BoundedMeasure;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;

/**
 * The size of a smallest cycle-cutset: a set of variables without which the graph of the variables
 * that share a clause is a forest.
 *
 * <p>Ansótegui, Bonet, Levy and Manyà, AAAI 2008. Their Lemma 15, that the space exceeds it by at
 * most one, holds only if two clauses on the same two variables count as a cycle.
 */
public final class Cutset extends BoundedMeasure {
  private static final Parameter<Boolean> MULTIGRAPH =
      Parameter.flag("multigraph", "count two clauses that share two variables as a cycle");

  public Cutset() {
    super(
        "cutset",
        "Smallest cycle-cutset of the variable graph: exact when small, else bounds",
        "the size of a smallest cycle-cutset",
        List.of(BUDGET, MULTIGRAPH));
  }

  @Override
  protected void search(Subject subject, Arguments arguments, Pacer pacer, Bounds bounds) {
    IndexedFormula formula = VariableGraph.index(subject.formula(), subject.deadline());
    int copies = arguments.get(MULTIGRAPH) ? 2 : 1;
    bounds.atLeast(VariableGraph.widestClause(formula) - 2);
    // Two vertices make a cycle only with a double edge.
    bounds.atMost(Math.max(0, formula.vars - 3 + copies));
    if (!bounds.met()) {
      VariableGraph.of(formula, copies, pacer).ifPresent(graph -> addUp(graph, pacer, bounds));
    }
  }

  private static void addUp(int[][] graph, Pacer pacer, Bounds bounds) {
    List<CutsetSearch> parts =
        VariableGraph.components(graph, new Cycles(graph, pacer).removed, pacer).stream()
            .map(component -> new CutsetSearch(component, pacer))
            .sorted(Comparator.comparingInt(CutsetSearch::size))
            .toList();
    try {
      parts.forEach(CutsetSearch::estimate);
      parts.forEach(CutsetSearch::solve);
    } finally {
      bounds.atLeast(parts.stream().mapToInt(part -> part.bounds.lower()).sum());
      bounds.atMost(parts.stream().mapToInt(part -> part.bounds.upper()).sum());
    }
  }
}
