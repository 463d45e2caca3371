package org.hardsat.analysis.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.hardsat.cnf.index.CountingPropagator;

/**
 * A tree decomposition of a component, by least-degree elimination. Variables that are too tangled
 * for that share one bag.
 */
final class TreeDecomposition {
  private static final int WIDEST = 64;

  /** The variables of each bag, as places in the component. */
  final List<int[]> bags = new ArrayList<>();

  /** The neighbours of each bag in the tree. */
  final List<List<Integer>> tree = new ArrayList<>();

  TreeDecomposition(CountingPropagator trail, Component component) {
    int limit = Math.min(WIDEST, component.vars / 4);
    boolean[] tangled = new boolean[component.vars];
    List<Set<Integer>> graph = graph(trail, component, limit, tangled);
    int[] bagOf = new int[component.vars];
    Arrays.fill(bagOf, Integer.MAX_VALUE);
    PriorityQueue<Long> heap = new PriorityQueue<>();
    for (int v = 0; v < component.vars; v++) {
      heap.add(entry(graph, v));
    }
    while (!heap.isEmpty() && heap.element() >>> 32 <= limit) {
      long entry = heap.remove();
      int v = (int) entry;
      if (tangled[v] || bagOf[v] != Integer.MAX_VALUE || entry != entry(graph, v)) {
        continue;
      }
      Set<Integer> neighbours = graph.set(v, Set.of());
      trail.pacer.spend(8L * neighbours.size() * neighbours.size());
      for (int other : neighbours) {
        graph.get(other).addAll(neighbours);
        graph.get(other).remove(other);
        graph.get(other).remove(v);
        heap.add(entry(graph, other));
      }
      neighbours.add(v);
      bagOf[v] = bags.size();
      bags.add(neighbours.stream().mapToInt(Integer::intValue).toArray());
    }
    bags.add(IntStream.range(0, bagOf.length).filter(v -> bagOf[v] == Integer.MAX_VALUE).toArray());
    connect(bagOf);
  }

  private static long entry(List<Set<Integer>> graph, int vertex) {
    return (long) graph.get(vertex).size() << 32 | vertex;
  }

  /** Joins the variables that share an open clause; those of a long one are tangled instead. */
  private static List<Set<Integer>> graph(
      CountingPropagator trail, Component component, int limit, boolean[] tangled) {
    List<Set<Integer>> graph = new ArrayList<>();
    for (int v = 0; v < component.vars; v++) {
      Set<Integer> neighbours = new HashSet<>();
      for (int side = 0; side < 2; side++) {
        for (int c : trail.formula.occurrences[2 * component.key[v] + side]) {
          boolean narrow = trail.isOpen(c) && trail.freeCount(c) <= limit;
          tangled[v] |= trail.isOpen(c) && !narrow;
          for (int i = 0; narrow && i < trail.formula.clauses[c].length; i++) {
            trail.pacer.spend(16);
            int variable = trail.formula.clauses[c][i] >> 1;
            if (trail.isFree(2 * variable)) {
              neighbours.add(Arrays.binarySearch(component.key, 0, component.vars, variable));
            }
          }
        }
      }
      neighbours.remove(v);
      graph.add(neighbours);
    }
    return graph;
  }

  /** Hangs each bag on that of the first of its other variables to be eliminated. */
  private void connect(int[] bagOf) {
    bags.forEach(bag -> tree.add(new ArrayList<>(2)));
    for (int bag = 0; bag < bags.size() - 1; bag++) {
      int parent = bags.size() - 1;
      for (int v : bags.get(bag)) {
        parent = bagOf[v] > bag ? Math.min(parent, bagOf[v]) : parent;
      }
      tree.get(bag).add(parent);
      tree.get(parent).add(bag);
    }
  }

  int largestBag() {
    return bags.stream().mapToInt(bag -> bag.length).max().orElseThrow();
  }
}
