package org.hardsat.analysis.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.hardsat.cnf.index.Pacer;

/**
 * A tree decomposition of the graph that joins the variables of each clause, by eliminating the
 * vertex whose neighbours lack the fewest edges: Bodlaender and Koster, 2010.
 *
 * <p>That number is counted anew only when a bound on it comes up in the queue. Once half of the
 * steps are spent the degree stands in for it. What is left at their end shares one bag, with the
 * variables of huge clauses.
 */
final class TreeDecomposition {
  private static final int WIDEST_CLAUSE = 1 << 10;

  /** What a missing edge weighs against a neighbour, in the order of the queue. */
  private static final int DEGREES_OF_AN_EDGE = 8;

  private static final long[] TANGLED = {};

  /** The variables of each bag. A bag comes before its parent. */
  final List<int[]> bags = new ArrayList<>();

  /** For each bag its parent, or -1 for the root of a tree. */
  final int[] parents;

  private final Pacer pacer;
  private final int[] present;
  private final long end;
  private final long endOfCounting;

  /** For each variable: itself and its neighbours, of which some may be eliminated. */
  private final long[][] rows;

  private final int[] degrees;
  private final long[] fills;
  private final boolean[] counted;
  private final int[] bagOf;
  private final PriorityQueue<Long> queue = new PriorityQueue<>();

  /** The variables that are not yet eliminated, as bits. */
  private final int[] alive;

  // The neighbourhood at hand: as bits, as blocks and as a list.
  private final int[] words;
  private long[] blocks = TANGLED;
  private final int[] members;

  TreeDecomposition(CountingProblem problem, long steps) {
    pacer = problem.pacer;
    present = problem.present();
    end = pacer.spent() + steps;
    endOfCounting = end - steps / 2;
    rows = new long[problem.vars + 1][];
    degrees = new int[rows.length];
    fills = new long[rows.length];
    counted = new boolean[rows.length];
    members = new int[rows.length];
    bagOf = new int[rows.length];
    Arrays.fill(bagOf, -1);
    words = new int[(problem.vars >> 5) + 1];
    alive = new int[words.length];
    Arrays.fill(alive, -1);
    connect(problem);
    while (!queue.isEmpty() && pacer.spent() < end) {
      long entry = queue.remove();
      int v = (int) entry;
      pacer.spend(8);
      if (bagOf[v] < 0 && entry == entry(v)) {
        if (counted[v]) {
          eliminate(v);
        } else {
          countFill(v);
        }
      }
    }
    bagTheRest();
    parents = new int[bags.size()];
    for (int bag = 0; bag < parents.length; bag++) {
      parents[bag] = parent(bag);
    }
  }

  private void connect(CountingProblem problem) {
    int[][] occurrences = problem.occurrences(problem.clauses);
    int[] seenBy = new int[rows.length];
    for (int v : present) {
      boolean tangled = pacer.spent() > end;
      seenBy[v] = v;
      members[0] = v;
      int size = 1;
      for (int literal = 2 * v; literal <= 2 * v + 1; literal++) {
        for (int c : occurrences[literal]) {
          int[] clause = problem.clauses[c];
          tangled |= clause.length > WIDEST_CLAUSE;
          size = tangled ? size : addNew(clause, seenBy, size);
        }
      }
      rows[v] = tangled ? TANGLED : SparseBits.of(Arrays.copyOf(members, size), 0);
      degrees[v] = size - 1;
      if (!tangled) {
        queue.add(entry(v));
      }
    }
  }

  private int addNew(int[] clause, int[] seenBy, int before) {
    int size = before;
    for (int literal : clause) {
      if (seenBy[literal >> 1] != members[0]) {
        seenBy[literal >> 1] = members[0];
        members[size++] = literal >> 1;
      }
    }
    pacer.spend(clause.length + 4L * (size - before));
    return size;
  }

  private long entry(int v) {
    return Math.min(DEGREES_OF_AN_EDGE * fills[v] + degrees[v], Integer.MAX_VALUE) << 32 | v;
  }

  /** Makes the living neighbourhood of a variable the one at hand, and returns its size. */
  private int focus(int v) {
    SparseBits.unload(blocks, 0, blocks.length, words);
    int size = 0;
    for (long block : rows[v]) {
      int bits = (int) block & alive[SparseBits.index(block)];
      if (bits != 0) {
        rows[v][size++] = SparseBits.block(SparseBits.index(block), bits);
      }
    }
    pacer.spend(rows[v].length + degrees[v]);
    blocks = Arrays.copyOf(rows[v], size);
    rows[v] = blocks;
    SparseBits.load(blocks, 0, size, words);
    return SparseBits.members(blocks, 0, size, members);
  }

  /** Returns how much of the neighbourhood at hand is in that of a variable too. */
  private int shared(int v) {
    long[] row = rows[v];
    pacer.spend(Math.min(row.length, 16L * blocks.length));
    if (row.length < 16L * blocks.length) {
      return SparseBits.common(row, words);
    }
    int count = 0;
    for (long block : blocks) {
      // No block is empty, so the search ends just before the one with this index.
      int at = ~Arrays.binarySearch(row, SparseBits.block(SparseBits.index(block), 0));
      if (at < row.length && SparseBits.index(row[at]) == SparseBits.index(block)) {
        count += Integer.bitCount((int) (row[at] & block));
      }
    }
    return count;
  }

  private void countFill(int v) {
    long ends = (long) degrees[v] * degrees[v];
    if (pacer.spent() < endOfCounting) {
      int size = focus(v);
      ends = 0;
      for (int i = 0; i < size; i++) {
        ends += size - shared(members[i]);
      }
    }
    fills[v] = ends / 2;
    counted[v] = true;
    queue.add(entry(v));
  }

  /** Eliminates a variable, and with it those that have no neighbour outside its bag. */
  private void eliminate(int v) {
    int[] bag = Arrays.copyOf(members, focus(v));
    int gone = 0;
    for (int u : bag) {
      if (rows[u] != TANGLED) {
        int missing = bag.length - shared(u);
        degrees[u] += missing;
        if (degrees[u] == bag.length - 1) {
          bagOf[u] = bags.size();
          alive[u >> 5] &= ~(1 << u);
          rows[u] = TANGLED;
          gone++;
        } else if (missing > 0) {
          pacer.spend(rows[u].length + blocks.length);
          rows[u] = SparseBits.union(rows[u], blocks);
        }
      }
    }
    for (int u : bag) {
      if (rows[u] != TANGLED) {
        long outside = degrees[u] - (bag.length - 1L);
        fills[u] = Math.max(0, fills[u] - fills[v] - gone * outside);
        degrees[u] -= gone;
        counted[u] = false;
        queue.add(entry(u));
        pacer.spend(8);
      }
    }
    bags.add(bag);
  }

  private void bagTheRest() {
    int size = 0;
    for (int v : present) {
      if (bagOf[v] < 0) {
        bagOf[v] = bags.size();
        members[size++] = v;
      }
    }
    if (size > 0) {
      bags.add(Arrays.copyOf(members, size));
    }
  }

  /** A bag hangs on that of the first of its other variables to be eliminated. */
  private int parent(int bag) {
    int parent = -1;
    for (int v : bags.get(bag)) {
      if (bagOf[v] > bag && (parent < 0 || bagOf[v] < parent)) {
        parent = bagOf[v];
      }
    }
    return parent;
  }

  /**
   * Returns the variables in an order in which those of each subtree lie together, its root last.
   */
  int[] order() {
    int[] sizes = new int[parents.length];
    for (int v : present) {
      sizes[bagOf[v]]++;
    }
    for (int bag = 0; bag < parents.length; bag++) {
      if (parents[bag] >= 0) {
        sizes[parents[bag]] += sizes[bag];
      }
    }
    // Each bag's next free place, after that of the roots.
    int[] next = new int[parents.length + 1];
    for (int bag = parents.length - 1; bag >= 0; bag--) {
      next[bag + 1] = next[parents[bag] + 1];
      next[parents[bag] + 1] += sizes[bag];
    }
    int[] order = new int[present.length];
    for (int v : present) {
      order[next[bagOf[v] + 1]++] = v;
    }
    return order;
  }
}
