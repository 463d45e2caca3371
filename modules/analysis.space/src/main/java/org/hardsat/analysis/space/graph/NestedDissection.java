package org.hardsat.analysis.space.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.hardsat.cnf.index.Pacer;

/**
 * Orders the vertices of a graph by nested dissection: a small separator, then each of the parts
 * that it leaves in the same way. The separator is a layer of a breadth-first search.
 *
 * <p>Branching in this order halves a long, thin formula again and again, where a look-ahead would
 * eat its way along it and build a tree of exponential size.
 */
public final class NestedDissection {
  private final int[][] graph;
  private final Pacer pacer;
  private final boolean[] placed;
  private final int[] queue;

  /** The layer of each vertex of the current search, from 1, and else 0. */
  private final int[] layers;

  private int reached;

  public NestedDissection(int[][] graph, Pacer pacer) {
    this.graph = graph;
    this.pacer = pacer;
    placed = new boolean[graph.length];
    queue = new int[graph.length];
    layers = new int[graph.length];
  }

  public int[] order() {
    int[] order = new int[graph.length];
    int count = 0;
    Deque<Integer> starts = new ArrayDeque<>();
    for (int v = graph.length - 1; v >= 0; v--) {
      starts.push(v);
    }
    while (!starts.isEmpty()) {
      int start = starts.pop();
      if (placed[start]) {
        continue;
      }
      search(start);
      search(queue[reached - 1]);
      int cut = bestLayer();
      for (int i = 0; i < reached; i++) {
        int vertex = queue[i];
        if (layers[vertex] == cut) {
          placed[vertex] = true;
          order[count++] = vertex;
        } else if (Math.abs(layers[vertex] - cut) == 1) {
          starts.push(vertex);
        }
      }
    }
    return order;
  }

  private void search(int start) {
    for (int i = 0; i < reached; i++) {
      layers[queue[i]] = 0;
    }
    queue[0] = start;
    layers[start] = 1;
    reached = 1;
    for (int head = 0; head < reached; head++) {
      pacer.spend(graph[queue[head]].length + 4L);
      for (int other : graph[queue[head]]) {
        if (!placed[other] && layers[other] == 0) {
          layers[other] = layers[queue[head]] + 1;
          queue[reached++] = other;
        }
      }
    }
  }

  /** Returns the layer that is smallest for the number of vertices on its smaller side. */
  private int bestLayer() {
    int[] sizes = new int[layers[queue[reached - 1]] + 1];
    Arrays.stream(queue, 0, reached).forEach(vertex -> sizes[layers[vertex]]++);
    int best = 1;
    double most = 0;
    int before = 0;
    for (int layer = 1; layer < sizes.length; layer++) {
      double parted = (double) Math.min(before, reached - before - sizes[layer]) / sizes[layer];
      if (parted > most) {
        most = parted;
        best = layer;
      }
      before += sizes[layer];
    }
    return best;
  }
}
