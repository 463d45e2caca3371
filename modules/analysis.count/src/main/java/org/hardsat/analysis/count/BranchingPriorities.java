package org.hardsat.analysis.count;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.hardsat.cnf.index.Pacer;

/**
 * Steers the branching along a tree decomposition, from the centre of each tree outwards, so that a
 * component soon falls apart and its parts recur. The narrower a tree, the more it counts.
 *
 * <p>The idea is that of Korhonen and Järvisalo, CP 2021. We also halve long, thin trees again and
 * again, as walking along one takes quadratic time and memory.
 */
final class BranchingPriorities {
  private final List<int[]> bags;
  private final Pacer pacer;

  // The neighbours of each bag in the tree: its parent, and a linked list of its children.
  private final int[] above;
  private final int[] firstChildren;
  private final int[] siblings;

  private final double[] priorities;
  private final int[] ranks;
  private final int[] ranked;
  private int rankedCount;
  private final boolean[] done;

  // The last walk.
  private final int[] order;
  private final int[] parents;
  private final int[] depths;
  private final int[] sizes;
  private int size;

  private BranchingPriorities(CountingProblem problem, TreeDecomposition decomposition) {
    bags = decomposition.bags;
    pacer = problem.pacer;
    above = decomposition.parents;
    firstChildren = new int[above.length];
    Arrays.fill(firstChildren, -1);
    siblings = new int[above.length];
    for (int bag = 0; bag < above.length; bag++) {
      if (above[bag] >= 0) {
        siblings[bag] = firstChildren[above[bag]];
        firstChildren[above[bag]] = bag;
      }
    }
    priorities = new double[problem.vars + 1];
    ranks = new int[priorities.length];
    ranked = new int[priorities.length];
    done = new boolean[above.length];
    order = new int[above.length];
    parents = new int[above.length];
    depths = new int[above.length];
    sizes = new int[above.length];
  }

  /** Returns what to add to the score of each variable. */
  static double[] of(CountingProblem problem, TreeDecomposition decomposition) {
    BranchingPriorities all = new BranchingPriorities(problem, decomposition);
    for (int bag = 0; bag < all.above.length; bag++) {
      if (all.above[bag] < 0) {
        all.weigh(bag);
      }
    }
    return all.priorities;
  }

  private void weigh(int root) {
    walk(root);
    int width = 0;
    for (int i = 0; i < size; i++) {
      width = Math.max(width, bags.get(order[i]).length);
    }
    rankedCount = 0;
    rank(root, 16 << Math.min(width, 9));
    int deepest = 0;
    for (int i = 0; i < rankedCount; i++) {
      deepest = Math.max(deepest, ranks[ranked[i]]);
    }
    double weight = Math.min(1e9, StrictMath.exp((double) rankedCount / width));
    for (int i = 0; i < rankedCount; i++) {
      priorities[ranked[i]] = -weight * ranks[ranked[i]] / deepest;
    }
  }

  /** Ranks each variable from 1 by the first bag that holds it, halving trees above a height. */
  private void rank(int root, int highest) {
    Deque<int[]> pieces = new ArrayDeque<>();
    pieces.add(new int[] {root, 1});
    while (!pieces.isEmpty()) {
      int[] piece = pieces.remove();
      int level = piece[1];
      walk(piece[0]);
      walk(centroid());
      boolean halve = depths[order[size - 1]] > highest;
      for (int i = 0; i < (halve ? 1 : size); i++) {
        done[order[i]] = true;
        for (int v : bags.get(order[i])) {
          if (ranks[v] == 0) {
            ranks[v] = level + depths[order[i]];
            ranked[rankedCount++] = v;
          }
        }
      }
      for (int i = 1; halve && depths[order[i]] == 1; i++) {
        pieces.add(new int[] {order[i], level + 1});
      }
    }
  }

  /** Lists a piece breadth first from a root. */
  private void walk(int root) {
    order[0] = root;
    parents[root] = -1;
    depths[root] = 0;
    size = 1;
    for (int head = 0; head < size; head++) {
      int bag = order[head];
      sizes[bag] = 1;
      step(bag, above[bag]);
      for (int child = firstChildren[bag]; child >= 0; child = siblings[child]) {
        step(bag, child);
      }
    }
    pacer.spend(8L * size);
  }

  private void step(int bag, int next) {
    if (next >= 0 && next != parents[bag] && !done[next]) {
      parents[next] = bag;
      depths[next] = depths[bag] + 1;
      order[size++] = next;
    }
  }

  /** Returns the deepest bag of the last walk that has over half of the piece beneath it. */
  private int centroid() {
    int at = size - 1;
    for (; 2 * sizes[order[at]] <= size; at--) {
      sizes[parents[order[at]]] += sizes[order[at]];
    }
    return order[at];
  }
}
