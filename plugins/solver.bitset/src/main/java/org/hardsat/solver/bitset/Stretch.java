package org.hardsat.solver.bitset;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A stretch of a search tree, in the form that {@code lookahead.h} describes. No array is changed.
 *
 * @param rowLength the entries of one node
 * @param rows the open nodes, from left to right
 * @param preorder the part of the tree that they stand in, or nothing if it is not recorded
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Stretch(int rowLength, short[] rows, int[] preorder) {
  /** An open node in a preorder. */
  static final int OPEN = Integer.MIN_VALUE;

  private static final int DEPTH_BITS = 10;

  /** By depth. Each is the sum of the next two. */
  private static final double[] SHARES = new double[1 << DEPTH_BITS];

  static {
    SHARES[0] = 1;
    for (int depth = 1; depth < SHARES.length; depth++) {
      SHARES[depth] = SHARES[depth - 1] * (Math.sqrt(5) - 1) / 2;
    }
  }

  // The entries of a variable that is true, false, and free with the mean weight both ways.
  private static final short TRUE = 0x00ff;
  private static final short FALSE = (short) 0xff00;
  private static final short FREE = 0x3131;

  static int rowLength(int vars) {
    return (vars + 8) / 8 * 8;
  }

  /** Returns the root of a query, which has no entries if its literals contradict each other. */
  static short[] root(int vars, int query, int[] literals) {
    short[] row = new short[rowLength(vars)];
    row[0] = (short) (query << DEPTH_BITS);
    Arrays.fill(row, 1, vars + 1, FREE);
    for (int literal : literals) {
      if (row[Math.abs(literal)] == (literal > 0 ? FALSE : TRUE)) {
        return new short[0];
      }
      row[Math.abs(literal)] = literal > 0 ? TRUE : FALSE;
    }
    return row;
  }

  int nodes() {
    return rows.length / rowLength;
  }

  int query(int node) {
    return Short.toUnsignedInt(rows[node * rowLength]) >>> DEPTH_BITS;
  }

  /** Returns the share of its query's tree that a node is likely to be. */
  double share(int node) {
    return SHARES[rows[node * rowLength] & (SHARES.length - 1)];
  }

  double share() {
    double sum = 0;
    for (int node = 0; node < nodes(); node++) {
      sum += share(node);
    }
    return sum;
  }

  boolean isFalse(int node, int literal) {
    int entry = rows[node * rowLength + Math.abs(literal)];
    return ((literal > 0 ? entry >> 8 : entry) & 0xff) == 0xff;
  }

  /** Returns the place in the preorder of an open node, or its length if there are not so many. */
  int placeOf(int node) {
    int place = 0;
    for (int seen = 0; place < preorder.length; place++) {
      if (preorder[place] == OPEN && seen++ == node) {
        break;
      }
    }
    return place;
  }

  /** Returns all that comes before an open node. */
  Stretch before(int node) {
    return new Stretch(
        rowLength, Arrays.copyOf(rows, node * rowLength), Arrays.copyOf(preorder, placeOf(node)));
  }

  /** Returns an open node and all that comes after it. */
  Stretch from(int node) {
    return new Stretch(
        rowLength,
        Arrays.copyOfRange(rows, node * rowLength, rows.length),
        Arrays.copyOfRange(preorder, placeOf(node), preorder.length));
  }

  /** Returns the nodes of some queries, and no preorder. */
  Stretch of(IntPredicate queries) {
    short[] kept = new short[rows.length];
    int length = 0;
    for (int node = 0; node < nodes(); node++) {
      if (queries.test(query(node))) {
        System.arraycopy(rows, node * rowLength, kept, length, rowLength);
        length += rowLength;
      }
    }
    return new Stretch(rowLength, Arrays.copyOf(kept, length), new int[0]);
  }
}
