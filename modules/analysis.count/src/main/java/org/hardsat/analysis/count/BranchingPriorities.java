package org.hardsat.analysis.count;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.hardsat.cnf.index.CountingPropagator;

/**
 * Steers the branching of a component along a tree decomposition, from its centre outwards, so that
 * it soon falls apart and its parts recur. The narrower the decomposition, the more it counts.
 *
 * <p>The idea is that of Korhonen and Järvisalo, CP 2021. We also halve long, thin trees again and
 * again, as walking along one takes quadratic time and memory.
 */
final class BranchingPriorities {
  private final TreeDecomposition decomposition;
  private final int[] ranks;
  private final boolean[] done;
  private final int[] order;
  private final int[] parents;
  private final int[] depths;
  private final int[] sizes;

  private BranchingPriorities(TreeDecomposition decomposition, int vars) {
    this.decomposition = decomposition;
    ranks = new int[vars];
    Arrays.fill(ranks, Integer.MAX_VALUE);
    int bags = decomposition.bags.size();
    done = new boolean[bags];
    order = new int[bags];
    parents = new int[bags];
    depths = new int[bags];
    sizes = new int[bags];
  }

  /** Sets the priority of each variable of a component. */
  static void assign(CountingPropagator trail, Component component, double[] priorities) {
    TreeDecomposition decomposition = new TreeDecomposition(trail, component);
    int width = decomposition.largestBag();
    int[] ranks =
        new BranchingPriorities(decomposition, component.vars)
            .rank(16 << Math.min(width, 9), trail);
    double weight = Math.min(1e9, 2 * StrictMath.exp((double) component.vars / width));
    double deepest = Arrays.stream(ranks).max().orElseThrow() + 1.0;
    for (int i = 0; i < ranks.length; i++) {
      priorities[component.key[i]] = -weight * ranks[i] / deepest;
    }
  }

  /** Ranks each variable by the first bag that holds it, halving trees higher than a limit. */
  private int[] rank(int highest, CountingPropagator trail) {
    Deque<int[]> pieces = new ArrayDeque<>();
    pieces.add(new int[] {0, 0});
    while (!pieces.isEmpty()) {
      int[] piece = pieces.remove();
      int level = piece[1];
      int centre = centroid(walk(piece[0]));
      int size = walk(centre);
      trail.pacer.spend(16L * size);
      boolean halve = depths[order[size - 1]] > highest;
      for (int i = 0; i < (halve ? 1 : size); i++) {
        done[order[i]] = true;
        for (int v : decomposition.bags.get(order[i])) {
          ranks[v] = Math.min(ranks[v], level + depths[order[i]]);
        }
      }
      for (int next : decomposition.tree.get(centre)) {
        if (!done[next]) {
          pieces.add(new int[] {next, level + 1});
        }
      }
    }
    return ranks;
  }

  /** Lists a piece breadth first from a root, and returns its size. */
  private int walk(int root) {
    order[0] = root;
    parents[root] = -1;
    depths[root] = 0;
    int size = 1;
    for (int head = 0; head < size; head++) {
      int bag = order[head];
      sizes[bag] = 1;
      for (int next : decomposition.tree.get(bag)) {
        if (next != parents[bag] && !done[next]) {
          parents[next] = bag;
          depths[next] = depths[bag] + 1;
          order[size++] = next;
        }
      }
    }
    return size;
  }

  /** Returns the deepest bag of the last walk that has over half of the piece beneath it. */
  private int centroid(int size) {
    int at = size - 1;
    for (; 2 * sizes[order[at]] <= size; at--) {
      sizes[parents[order[at]]] += sizes[order[at]];
    }
    return order[at];
  }
}
