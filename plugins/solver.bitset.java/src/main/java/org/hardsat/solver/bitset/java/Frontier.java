package org.hardsat.solver.bitset.java;

import static org.hardsat.solver.bitset.java.ClauseLayout.LIVE;

import java.util.ArrayList;
import java.util.List;

/**
 * The nodes that wait: a stack of blocks, from which free lanes are filled. Nodes move by rotation:
 * turn a whole block, and take the nodes that land on free lanes.
 */
final class Frontier {
  /** The last free lanes cost more turns than they are worth. */
  private static final int FULL_ENOUGH = 56;

  private final ClauseLayout layout;
  private final long[] block;
  private final List<long[]> stack = new ArrayList<>();
  private int depth;

  Frontier(ClauseLayout layout) {
    this.layout = layout;
    block = layout.block;
  }

  /** Returns a block on top of the stack, for the caller to fill. */
  long[] push() {
    if (depth == stack.size()) {
      stack.add(new long[block.length]);
    }
    return stack.get(depth++);
  }

  void refill() {
    while (depth > 0) {
      long[] top = stack.get(depth - 1);
      if (top[LIVE] == 0) {
        depth--;
      } else if (Long.bitCount(block[LIVE]) < FULL_ENOUGH) {
        turn(top);
      } else {
        return;
      }
    }
  }

  /** Moves as many nodes from a block to the free lanes as any one rotation can. */
  private void turn(long[] from) {
    long landing = 0;
    int bits = 0;
    for (int turn = 0; turn < Long.SIZE; turn++) {
      long landed = Long.rotateLeft(from[LIVE], turn) & ~block[LIVE];
      if (Long.bitCount(landed) > Long.bitCount(landing)) {
        landing = landed;
        bits = turn;
      }
    }
    for (int p = 2; p < block.length; p++) {
      block[p] ^= landing & (Long.rotateLeft(from[p], bits) ^ block[p]);
    }
    block[LIVE] |= landing;
    from[LIVE] &= ~Long.rotateRight(landing, bits);
  }

  /** Frees every node of a query. */
  void drop(int query) {
    dropFrom(block, query);
    for (int i = 0; i < depth; i++) {
      dropFrom(stack.get(i), query);
    }
  }

  private void dropFrom(long[] nodes, int query) {
    long others = 0;
    for (int i = 0; i < ClauseLayout.QUERY_BITS; i++) {
      others |= nodes[layout.queryPlane + i] ^ -(query >> i & 1);
    }
    nodes[LIVE] &= others;
  }
}
