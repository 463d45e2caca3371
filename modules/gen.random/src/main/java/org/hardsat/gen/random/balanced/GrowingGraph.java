package org.hardsat.gen.random.balanced;

import java.util.Arrays;

/** The growing graph of variables that share a clause. */
final class GrowingGraph {
  private final int[][] neighbours;
  private final int[] degrees;
  private final boolean[] marked;

  GrowingGraph(int vars) {
    neighbours = new int[vars + 1][];
    Arrays.fill(neighbours, new int[0]);
    degrees = new int[vars + 1];
    marked = new boolean[vars + 1];
  }

  /** Adds an amount to the count of each neighbour of a variable. */
  void addAround(int variable, int amount, int[] counts) {
    int[] around = neighbours[variable];
    for (int i = 0; i < degrees[variable]; i++) {
      counts[around[i]] += amount;
    }
  }

  /** Returns the sum of the counts of a variable's neighbours. */
  long sumAround(int variable, int[] counts) {
    int[] around = neighbours[variable];
    long sum = 0;
    for (int i = 0; i < degrees[variable]; i++) {
      sum += counts[around[i]];
    }
    return sum;
  }

  /** Makes the other variables of a clause neighbours of one of them. */
  void join(int variable, int[] clause) {
    mark(variable, true);
    for (int other : clause) {
      if (other != variable && !marked[other]) {
        if (degrees[variable] == neighbours[variable].length) {
          neighbours[variable] =
              Arrays.copyOf(neighbours[variable], Math.max(8, 2 * degrees[variable]));
        }
        neighbours[variable][degrees[variable]++] = other;
      }
    }
    mark(variable, false);
  }

  private void mark(int variable, boolean value) {
    for (int i = 0; i < degrees[variable]; i++) {
      marked[neighbours[variable][i]] = value;
    }
  }
}
