package org.hardsat.analysis.space.graph;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.cnf.index.Pacer;

/**
 * A graph that is taken apart one vertex at a time, which gives bounds on its treewidth.
 *
 * <p>The greedy orders, the contraction bound and the safe reductions are those that Bodlaender and
 * Koster survey in "Treewidth computations" I and II. Each method uses the graph up.
 */
final class Elimination {
  /** Lists are replaced and never changed, so they are shared with the graph that was given. */
  private final int[][] graph;

  private final boolean[] removed;
  private final Pacer pacer;
  private final int[] buffer;
  private long entries;

  Elimination(int[][] graph, Pacer pacer) {
    this.graph = graph.clone();
    this.pacer = pacer;
    removed = new boolean[graph.length];
    buffer = new int[graph.length];
    entries = Arrays.stream(graph).mapToLong(list -> list.length).sum();
  }

  /** Eliminates a vertex of least degree, or of least fill, each time: an upper bound. */
  void greedy(boolean byFill, Bounds bounds) {
    Queue queue = new Queue(byFill ? this::fill : v -> graph[v].length);
    int width = 0;
    for (int left = graph.length - 1;
        left > width && entries < VariableGraph.MOST_ENTRIES;
        left--) {
      int vertex = queue.next();
      int[] neighbours = graph[vertex];
      width = Math.max(width, neighbours.length);
      if (width >= bounds.upper()) {
        return;
      }
      // Whatever is left fits in one bag.
      bounds.atMost(Math.max(width, left - 1));
      eliminate(vertex);
      queue.update(neighbours);
    }
  }

  /** Contracts a vertex of least degree each time. No minor's least degree exceeds the width. */
  void contract(Bounds bounds) {
    Queue queue = new Queue(v -> graph[v].length);
    for (int left = graph.length - 1; left > bounds.lower(); left--) {
      int vertex = queue.next();
      int[] neighbours = graph[vertex];
      bounds.atLeast(neighbours.length);
      int into = -1;
      int fewest = Integer.MAX_VALUE;
      for (int other : neighbours) {
        int common = common(neighbours, graph[other]);
        if (common < fewest) {
          fewest = common;
          into = other;
        }
      }
      for (int other : neighbours) {
        merge(other, other == into ? neighbours : new int[] {into}, vertex);
      }
      removed[vertex] = true;
      queue.update(neighbours);
    }
  }

  /**
   * Eliminates vertices whose neighbours are a clique, or are one but for a single vertex while the
   * degree is within the lower bound. The treewidth is then the highest of the lower bound and the
   * treewidths of the components that this returns.
   */
  List<int[][]> reduce(Bounds bounds) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int v = 0; v < graph.length; v++) {
        pacer.spend(1);
        if (!removed[v] && graph[v].length <= bounds.lower() && isAlmostSimplicial(v)) {
          eliminate(v);
          changed = true;
        } else if (!removed[v] && graph[v].length <= bounds.upper() && fill(v) == 0) {
          bounds.atLeast(graph[v].length);
          eliminate(v);
          changed = true;
        }
      }
    }
    return VariableGraph.components(graph, removed, pacer);
  }

  private boolean isAlmostSimplicial(int vertex) {
    int[] neighbours = graph[vertex];
    long total = 0;
    long most = 0;
    for (int other : neighbours) {
      int missing = neighbours.length - 1 - common(neighbours, graph[other]);
      total += missing;
      most = Math.max(most, missing);
    }
    return total == 2 * most;
  }

  /** Counts the edges that eliminating a vertex would add. */
  private long fill(int vertex) {
    int[] neighbours = graph[vertex];
    long missing = 0;
    for (int other : neighbours) {
      missing += neighbours.length - 1 - common(neighbours, graph[other]);
    }
    return missing / 2;
  }

  private void eliminate(int vertex) {
    for (int other : graph[vertex]) {
      merge(other, graph[vertex], vertex);
    }
    entries -= graph[vertex].length;
    graph[vertex] = new int[0];
    removed[vertex] = true;
  }

  private int common(int[] a, int[] b) {
    pacer.spend((a.length + b.length) / 2 + 1L);
    int count = 0;
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      int difference = a[i] - b[j];
      count += difference == 0 ? 1 : 0;
      i += difference <= 0 ? 1 : 0;
      j += difference >= 0 ? 1 : 0;
    }
    return count;
  }

  /** Gives a vertex further neighbours, and takes one away. */
  private void merge(int vertex, int[] further, int lost) {
    int[] own = graph[vertex];
    pacer.spend((own.length + further.length) / 2 + 8L);
    int size = 0;
    for (int i = 0, j = 0; i < own.length || j < further.length; ) {
      int a = i < own.length ? own[i] : Integer.MAX_VALUE;
      int b = j < further.length ? further[j] : Integer.MAX_VALUE;
      int least = Math.min(a, b);
      i += a == least ? 1 : 0;
      j += b == least ? 1 : 0;
      if (least != vertex && least != lost) {
        buffer[size++] = least;
      }
    }
    entries += size - own.length;
    graph[vertex] = Arrays.copyOf(buffer, size);
  }

  /** The vertices by their cost when it was last updated, ties to the lowest. */
  private final class Queue {
    private final IntToLongFunction cost;
    private final long[] current = new long[graph.length];
    private final PriorityQueue<Long> heap = new PriorityQueue<>();

    Queue(IntToLongFunction cost) {
      this.cost = cost;
      Arrays.fill(current, -1);
      for (int v = 0; v < graph.length; v++) {
        update(v);
      }
    }

    void update(int... vertices) {
      for (int v : vertices) {
        pacer.spend(32);
        long entry = Math.min(cost.applyAsLong(v), Integer.MAX_VALUE) << 32 | v;
        if (entry != current[v]) {
          current[v] = entry;
          heap.add(entry);
        }
      }
    }

    int next() {
      while (true) {
        pacer.spend(32);
        long entry = heap.remove();
        if (!removed[(int) entry] && current[(int) entry] == entry) {
          return (int) entry;
        }
      }
    }
  }
}
