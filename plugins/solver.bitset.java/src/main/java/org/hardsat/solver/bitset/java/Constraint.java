package org.hardsat.solver.bitset.java;

import static org.hardsat.solver.bitset.java.ClauseLayout.LIVE;
import static org.hardsat.solver.bitset.java.ClauseLayout.NEVER;

import java.util.Arrays;

/**
 * The constraints of all queries, as one clause in which each literal has a gate. It propagates
 * like any other, but is never branched on: a leaf meets it by setting a literal that is free.
 *
 * <p>In a sweep it holds the literals not yet seen in a model. Each leaf strikes off some, and the
 * shorter clause cuts every subtree that could show no more.
 */
final class Constraint {
  private final long[] block;
  private final int[] member;
  private final int gate;
  private final int[] codes;
  private int width;

  Constraint(ClauseLayout layout) {
    block = layout.block;
    member = layout.member;
    gate = layout.constrained;
    codes = new int[member.length];
    for (int code = 2; code < member.length; code++) {
      if (member[code] != NEVER) {
        codes[width++] = code;
      }
    }
  }

  /** Sets its last literal where one is left, and frees the lanes where none is. */
  void propagate() {
    long noneLeft = block[gate];
    long oneLeft = noneLeft;
    for (int i = 0; i < width; i++) {
      long gone = block[codes[i]] | ~block[member[codes[i]]];
      oneLeft = noneLeft | (oneLeft & gone);
      noneLeft &= gone;
    }
    block[LIVE] &= ~noneLeft;
    if ((oneLeft & block[LIVE]) != 0) {
      meetWherePossible(oneLeft);
    }
  }

  /** Returns the leaves that are models once it is met, and frees the rest. */
  long meet(long leaves) {
    long unmet = meetWherePossible(leaves & block[gate]);
    block[LIVE] &= ~unmet;
    return leaves & ~unmet;
  }

  /** Makes its first literal that is not false true, and returns the lanes that have none. */
  private long meetWherePossible(long lanes) {
    long unmet = lanes;
    for (int i = 0; i < width; i++) {
      long met = unmet & block[member[codes[i]]] & ~block[codes[i]];
      block[codes[i] ^ 1] |= met;
      unmet &= ~met;
    }
    return unmet;
  }

  /** Removes the literals that some leaf leaves true or free, and returns how many they were. */
  int strikeOff(long leaves) {
    int before = width;
    width = 0;
    for (int i = 0; i < before; i++) {
      if ((leaves & ~block[codes[i]]) != 0) {
        member[codes[i]] = NEVER;
      } else {
        codes[width++] = codes[i];
      }
    }
    return before - width;
  }

  /** Returns the codes of the literals that it still has. */
  int[] codes() {
    return Arrays.copyOf(codes, width);
  }
}
