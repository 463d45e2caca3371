package org.hardsat.analysis.space.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.hardsat.cnf.index.Pacer;

/**
 * The part of a graph that may still lie on a cycle, as vertices are taken out: a vertex with fewer
 * than two edges left goes too. A neighbour that is listed twice makes a cycle of two.
 */
final class Cycles {
  final boolean[] removed;
  final int[] degrees;

  private final int[][] graph;
  private final Pacer pacer;
  private final int[] queue;
  private final int[] parents;
  private final int[] depths;

  Cycles(int[][] graph, Pacer pacer) {
    this.graph = graph;
    this.pacer = pacer;
    pacer.spend(4L * graph.length);
    removed = new boolean[graph.length];
    degrees = new int[graph.length];
    queue = new int[graph.length];
    parents = new int[graph.length];
    depths = new int[graph.length];
    Arrays.setAll(degrees, v -> graph[v].length);
    for (int v = 0; v < graph.length; v++) {
      if (degrees[v] < 2) {
        remove(v);
      }
    }
  }

  void remove(int vertex) {
    if (removed[vertex]) {
      return;
    }
    removed[vertex] = true;
    queue[0] = vertex;
    for (int head = 0, tail = 1; head < tail; head++) {
      pacer.spend(graph[queue[head]].length + 1L);
      for (int other : graph[queue[head]]) {
        if (!removed[other] && --degrees[other] < 2) {
          removed[other] = true;
          queue[tail++] = other;
        }
      }
    }
  }

  /** Returns the first cycle that a search of at most that depth from a vertex closes, or none. */
  BitSet near(int start, int radius) {
    BitSet cycle = new BitSet();
    queue[0] = start;
    parents[start] = -1;
    depths[start] = 1;
    int size = 1;
    for (int head = 0; head < size && cycle.isEmpty() && depths[queue[head]] <= radius; head++) {
      int vertex = queue[head];
      pacer.spend(graph[vertex].length + 2L);
      for (int other : graph[vertex]) {
        if (removed[other] || other == parents[vertex]) {
          continue;
        } else if (depths[other] != 0) {
          trace(vertex, other, cycle);
          break;
        }
        depths[other] = depths[vertex] + 1;
        parents[other] = vertex;
        queue[size++] = other;
      }
    }
    for (int i = 0; i < size; i++) {
      depths[queue[i]] = 0;
    }
    return cycle;
  }

  private void trace(int from, int to, BitSet cycle) {
    pacer.spend(graph.length / Long.SIZE);
    int a = from;
    int b = to;
    while (a != b) {
      if (depths[a] >= depths[b]) {
        cycle.set(a);
        a = parents[a];
      } else {
        cycle.set(b);
        b = parents[b];
      }
    }
    cycle.set(a);
  }
}
