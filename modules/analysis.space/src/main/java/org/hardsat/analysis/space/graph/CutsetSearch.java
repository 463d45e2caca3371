package org.hardsat.analysis.space.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.analysis.space.bounds.HittingSets;
import org.hardsat.cnf.index.Pacer;

/** Closes in on the smallest cycle-cutset of one connected graph that has a cycle. */
final class CutsetSearch {
  final Bounds bounds = new Bounds();

  private final int[][] graph;
  private final Pacer pacer;

  CutsetSearch(int[][] graph, Pacer pacer) {
    this.graph = graph;
    this.pacer = pacer;
    bounds.atLeast(1);
    bounds.atMost(graph.length - 1);
  }

  int size() {
    return graph.length;
  }

  /** Finds the bounds that take about linear time. */
  void estimate() {
    bounds.atMost(greedy());
    bounds.atLeast(byDegrees());
    bounds.atLeast(byPacking());
  }

  /** Makes the bounds meet, as a cutset is a hitting set of the cycles. */
  void solve() {
    if (graph.length <= HittingSets.LARGEST_UNIVERSE) {
      new HittingSets(graph.length, this::shortCycle, pacer).tighten(bounds);
    }
  }

  /** Cuts a vertex of highest degree while there is a cycle, then puts back what closes none. */
  private int greedy() {
    Cycles cycles = new Cycles(graph, pacer);
    PriorityQueue<Long> heap = new PriorityQueue<>(Comparator.reverseOrder());
    for (int v = 0; v < graph.length; v++) {
      heap.add((long) cycles.degrees[v] << 32 | v);
    }
    List<Integer> order = new ArrayList<>();
    boolean[] cut = new boolean[graph.length];
    while (!heap.isEmpty()) {
      pacer.spend(32);
      long entry = heap.remove();
      int v = (int) entry;
      if (!cycles.removed[v] && cycles.degrees[v] != entry >>> 32) {
        heap.add((long) cycles.degrees[v] << 32 | v);
      } else if (!cycles.removed[v]) {
        cycles.remove(v);
        cut[v] = true;
        order.add(v);
      }
    }
    int[] trees = IntStream.range(0, graph.length).toArray();
    for (int v = 0; v < graph.length; v++) {
      if (!cut[v]) {
        join(v, cut, trees);
      }
    }
    int size = order.size();
    for (int i = order.size() - 1; i >= 0; i--) {
      int v = order.get(i);
      pacer.spend(8L * graph[v].length);
      int[] met = Arrays.stream(graph[v]).filter(u -> !cut[u]).map(u -> root(trees, u)).toArray();
      if (Arrays.stream(met).distinct().count() == met.length) {
        cut[v] = false;
        join(v, cut, trees);
        size--;
      }
    }
    return size;
  }

  private void join(int vertex, boolean[] cut, int[] trees) {
    pacer.spend(graph[vertex].length);
    for (int other : graph[vertex]) {
      if (!cut[other]) {
        trees[root(trees, other)] = root(trees, vertex);
      }
    }
  }

  private static int root(int[] trees, int vertex) {
    int at = vertex;
    while (trees[at] != at) {
      trees[at] = trees[trees[at]];
      at = trees[at];
    }
    return at;
  }

  /** A forest has fewer edges than vertices, and a cut takes one vertex and its degree in edges. */
  private int byDegrees() {
    int[] degrees = Arrays.stream(graph).mapToInt(list -> list.length).sorted().toArray();
    long excess = Arrays.stream(degrees).asLongStream().sum() / 2 - graph.length + 1;
    int count = 0;
    while (excess > 0) {
      excess -= degrees[degrees.length - ++count] - 1;
    }
    return count;
  }

  /** Of disjoint parts, a clique loses all vertices but two, and a cycle loses one. */
  private int byPacking() {
    Cycles cycles = new Cycles(graph, pacer);
    int[] order =
        IntStream.range(0, graph.length)
            .mapToLong(v -> (long) graph[v].length << 32 | v)
            .sorted()
            .mapToInt(entry -> (int) entry)
            .toArray();
    int count = 0;
    for (int least = 4; least >= 3; least--) {
      for (int v : order) {
        List<Integer> clique = cycles.removed[v] ? List.of() : cliqueAt(v, cycles);
        if (clique.size() >= least) {
          count += clique.size() - 2;
          clique.forEach(cycles::remove);
        }
      }
    }
    bounds.atLeast(count);
    for (int radius = 1; radius <= 2 * graph.length; radius *= 2) {
      for (int v : order) {
        BitSet cycle = cycles.removed[v] ? new BitSet(0) : cycles.near(v, radius);
        if (!cycle.isEmpty()) {
          bounds.atLeast(++count);
          cycle.stream().forEach(cycles::remove);
        }
      }
    }
    return count;
  }

  /** Grows a clique, each time by the candidate that keeps most of the others. */
  private List<Integer> cliqueAt(int vertex, Cycles cycles) {
    List<Integer> clique = new ArrayList<>(List.of(vertex));
    int[] candidates =
        Arrays.stream(graph[vertex]).filter(v -> !cycles.removed[v]).distinct().toArray();
    while (candidates.length > 0) {
      int best = candidates[0];
      int[] kept = {};
      for (int i = 0; i < candidates.length && kept.length < candidates.length - 1; i++) {
        pacer.spend(8L * candidates.length + 16);
        int[] neighbours = graph[candidates[i]];
        int[] common =
            Arrays.stream(candidates)
                .filter(v -> Arrays.binarySearch(neighbours, v) >= 0)
                .toArray();
        if (common.length > kept.length) {
          best = candidates[i];
          kept = common;
        }
      }
      clique.add(best);
      candidates = kept;
    }
    return clique;
  }

  private Optional<BitSet> shortCycle(BitSet chosen) {
    Cycles cycles = new Cycles(graph, pacer);
    chosen.stream().forEach(cycles::remove);
    Optional<BitSet> shortest = Optional.empty();
    int length = graph.length + 1;
    for (int v = 0; v < graph.length && length > 3; v++) {
      BitSet cycle = cycles.removed[v] ? new BitSet(0) : cycles.near(v, length / 2 + 1);
      if (!cycle.isEmpty() && cycle.cardinality() < length) {
        length = cycle.cardinality();
        shortest = Optional.of(cycle);
      }
    }
    return shortest;
  }
}
