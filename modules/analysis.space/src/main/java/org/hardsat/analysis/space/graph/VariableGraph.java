package org.hardsat.analysis.space.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.NormalFormula;
import org.hardsat.cnf.index.Pacer;

/** Graphs as sorted lists of neighbours, and the graph of the variables that share a clause. */
public final class VariableGraph {
  /** The most entries that all lists may have together, as a long clause makes a large clique. */
  static final long MOST_ENTRIES = 40_000_000;

  private VariableGraph() {}

  /** Indexes a formula for its graph alone, to which a tautology adds edges too. */
  public static IndexedFormula index(Formula formula, Deadline deadline) {
    return new IndexedFormula(NormalFormula.unsigned(formula, deadline), deadline);
  }

  /**
   * Returns the graph, in which variable v is vertex v - 1, unless it is too large to hold.
   *
   * @param copies how often a neighbour may be listed: once for each clause shared, up to this
   */
  public static Optional<int[][]> of(IndexedFormula formula, int copies, Pacer pacer) {
    int[][] graph = new int[formula.vars][];
    int[] listed = new int[formula.vars];
    int[] buffer = new int[formula.vars * copies];
    long entries = 0;
    for (int v = 0; v < graph.length; v++) {
      int degree = 0;
      int[] positive = formula.occurrences[2 * v + 2];
      int[] negative = formula.occurrences[2 * v + 3];
      for (int i = 0; i < positive.length + negative.length; i++) {
        int c = i < positive.length ? positive[i] : negative[i - positive.length];
        pacer.spend(formula.clauses[c].length);
        for (int literal : formula.clauses[c]) {
          int other = (literal >> 1) - 1;
          if (other != v && listed[other] < copies) {
            listed[other]++;
            buffer[degree++] = other;
          }
        }
      }
      entries += degree;
      if (entries > MOST_ENTRIES) {
        return Optional.empty();
      }
      graph[v] = Arrays.copyOf(buffer, degree);
      Arrays.sort(graph[v]);
      for (int other : graph[v]) {
        listed[other] = 0;
      }
    }
    return Optional.of(graph);
  }

  /** Returns the size of the largest clique that one clause makes. */
  static int widestClause(IndexedFormula formula) {
    return Arrays.stream(formula.clauses).mapToInt(clause -> clause.length).max().orElse(0);
  }

  /** Returns the connected components without the removed vertices, each numbered from 0. */
  static List<int[][]> components(int[][] graph, boolean[] removed, Pacer pacer) {
    List<int[][]> components = new ArrayList<>();
    boolean[] seen = removed.clone();
    int[] queue = new int[graph.length];
    int[] numbers = new int[graph.length];
    for (int start = 0; start < graph.length; start++) {
      if (seen[start]) {
        continue;
      }
      seen[start] = true;
      queue[0] = start;
      int size = 1;
      for (int head = 0; head < size; head++) {
        for (int other : graph[queue[head]]) {
          if (!seen[other]) {
            seen[other] = true;
            queue[size++] = other;
          }
        }
      }
      Arrays.sort(queue, 0, size);
      for (int i = 0; i < size; i++) {
        numbers[queue[i]] = i;
      }
      int[][] component = new int[size][];
      for (int i = 0; i < size; i++) {
        pacer.spend(2L * graph[queue[i]].length + 8);
        component[i] =
            Arrays.stream(graph[queue[i]]).filter(v -> !removed[v]).map(v -> numbers[v]).toArray();
      }
      components.add(component);
    }
    return components;
  }
}
