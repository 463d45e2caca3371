package org.hardsat.gen.random.balanced;

import java.util.Arrays;

/** The growing graph of variables that share a clause. */
final class GrowingGraph {
  /**
   * Each variable's degree and then its neighbours, together so that one visit to memory serves.
   */
  private final int[][] rows;

  private final int mostNeighbours;
  private final boolean[] marked;

  GrowingGraph(int vars, int mostNeighbours) {
    this.mostNeighbours = mostNeighbours;
    rows = new int[vars + 1][];
    Arrays.fill(rows, new int[1]);
    marked = new boolean[vars + 1];
  }

  /** Adds an amount to the count of each neighbour of a variable. */
  void addAround(int variable, int amount, int[] counts) {
    int[] row = rows[variable];
    for (int i = row[0]; i > 0; i--) {
      counts[row[i]] += amount;
    }
  }

  /** Returns the sum of the counts of a variable's neighbours. */
  long sumAround(int variable, int[] counts) {
    int[] row = rows[variable];
    long sum = 0;
    for (int i = row[0]; i > 0; i--) {
      sum += counts[row[i]];
    }
    return sum;
  }

  /**
   * Makes the other variables of a clause neighbours of one of them.
   *
   * @param mayRepeat false if none of them is its neighbour yet, which spares the look
   */
  void join(int variable, int[] clause, boolean mayRepeat) {
    if (rows[variable][0] == 0) {
      rows[variable] = new int[1 + mostNeighbours];
    }
    int[] row = rows[variable];
    int known = mayRepeat ? row[0] : 0;
    mark(row, known, true);
    for (int other : clause) {
      if (other != variable && !(mayRepeat && marked[other])) {
        row[++row[0]] = other;
      }
    }
    mark(row, known, false);
  }

  private void mark(int[] row, int count, boolean value) {
    for (int i = count; i > 0; i--) {
      marked[row[i]] = value;
    }
  }
}
