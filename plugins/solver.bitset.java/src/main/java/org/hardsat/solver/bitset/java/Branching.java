package org.hardsat.solver.bitset.java;

import static org.hardsat.solver.bitset.java.ClauseLayout.LIVE;

import java.util.Arrays;

/**
 * Chooses a variable in every lane at once, with arithmetic on bit planes.
 *
 * <p>A literal weighs 4 for each of its binary clauses, plus 1, 2 or 3 if it is rare, usual or
 * common in the whole formula. The best variable has the largest product of its two weights, so
 * that both children propagate far.
 */
final class Branching {
  private static final int WEIGHT_BITS = 5;
  private static final int KEY_BITS = 2 * WEIGHT_BITS;

  private final ClauseLayout layout;
  private final long[] block;
  private final long simplify;

  /** For each clause: the lanes where it is open, then those where it has two literals left. */
  private final long[] status;

  /** For each plane of a literal, the lanes in which setting it took the lead. */
  private final long[] leads;

  private final long[] positive = new long[WEIGHT_BITS];
  private final long[] negative = new long[WEIGHT_BITS];
  private final long[] key = new long[KEY_BITS];
  private final long[] best = new long[KEY_BITS];
  private long open;
  private long waiting;

  /** Pure literals are set unless every model is wanted. */
  Branching(ClauseLayout layout, boolean everyModel) {
    this.layout = layout;
    block = layout.block;
    simplify = everyModel ? 0 : -1;
    status = new long[2 * layout.clauses + 2];
    leads = new long[layout.queryPlane];
  }

  /** Looks at every clause, which {@link #leaves}, {@link #ready} and {@link #split} rely on. */
  void survey() {
    long anyOpen = 0;
    long anyShort = 0;
    int next = 0;
    int[] ternary = layout.ternary;
    for (int at = 0; at < ternary.length; at += 3) {
      long a = block[ternary[at]];
      long b = block[ternary[at + 1]];
      long c = block[ternary[at + 2]];
      long isOpen =
          ~(block[ternary[at] ^ 1] | block[ternary[at + 1] ^ 1] | block[ternary[at + 2] ^ 1]);
      status[next++] = isOpen;
      status[next++] = isOpen & (a | b | c);
      anyOpen |= isOpen;
      anyShort |= isOpen & ((a & b) | ((a | b) & c));
    }
    int[] general = layout.general;
    for (int at = 0; at < general.length; at += 2 + general[at]) {
      long isOpen = block[general[at + 1]];
      long noneLeft = -1;
      long oneLeft = -1;
      long twoLeft = -1;
      for (int i = at + 2, end = i + general[at]; i < end; i++) {
        long isFalse = block[general[i]];
        isOpen &= ~block[general[i] ^ 1];
        twoLeft = oneLeft | (twoLeft & isFalse);
        oneLeft = noneLeft | (oneLeft & isFalse);
        noneLeft &= isFalse;
      }
      status[next++] = isOpen;
      status[next++] = isOpen & twoLeft;
      anyOpen |= isOpen;
      anyShort |= isOpen & oneLeft;
    }
    open = anyOpen;
    waiting = anyShort;
  }

  /** Returns the lanes in which every clause is satisfied. */
  long leaves() {
    return block[LIVE] & ~open;
  }

  /** Returns the lanes that have open clauses and nothing left to propagate. */
  long ready() {
    return block[LIVE] & open & ~waiting;
  }

  /** Splits the ready lanes. The child that satisfies more stays; the other goes to this block. */
  void split(long[] other) {
    long ready = ready();
    Arrays.fill(best, 0);
    for (int v = 1; v <= layout.vars; v++) {
      long unassigned = ready & ~(block[2 * v] | block[2 * v + 1]);
      leads[2 * v] = 0;
      leads[2 * v + 1] = 0;
      if (unassigned != 0) {
        consider(v, unassigned);
      }
    }
    System.arraycopy(block, 0, other, 0, block.length);
    long split = 0;
    // The last variable that took the lead in a lane is its best.
    for (int code = leads.length - 1; code >= 2; code--) {
      long chosen = leads[code] & ~split;
      split |= chosen;
      block[code] |= chosen;
      other[code ^ 1] |= chosen;
    }
    other[LIVE] = split;
  }

  private void consider(int v, long unassigned) {
    long asPositive = weigh(2 * v, positive) & unassigned;
    long asNegative = weigh(2 * v + 1, negative) & unassigned;
    long pureFalse = asNegative & ~asPositive & ~block[layout.member[2 * v]] & simplify;
    long pureTrue = asPositive & ~asNegative & ~block[layout.member[2 * v + 1]] & simplify;
    block[2 * v] |= pureFalse;
    block[2 * v + 1] |= pureTrue;
    multiply();
    long better =
        greater(key, best, KEY_BITS) & (asPositive | asNegative) & ~(pureFalse | pureTrue);
    if (better != 0) {
      for (int i = 0; i < KEY_BITS; i++) {
        best[i] ^= better & (key[i] ^ best[i]);
      }
      long preferTrue = greater(positive, negative, WEIGHT_BITS);
      leads[2 * v] = better & ~preferTrue;
      leads[2 * v + 1] = better & preferTrue;
    }
  }

  /** Writes a literal's weight, and returns the lanes where it is in an open clause. */
  private long weigh(int code, long[] weight) {
    int[] occurrences = layout.occurrences;
    int first = layout.firstOccurrence[code];
    int end = layout.firstOccurrence[code + 1];
    long occurs = 0;
    long ones = 0;
    long twos = 0;
    long fours = 0;
    for (int i = first; i < end; i += 2) {
      int c = 2 * occurrences[i];
      int d = 2 * occurrences[i + 1];
      occurs |= status[c] | status[d];
      long differ = status[c + 1] ^ status[d + 1];
      long carry = (differ & ones) | (status[c + 1] & status[d + 1]);
      ones ^= differ;
      fours |= twos & carry; // It sticks, so a count that overflows stays large.
      twos ^= carry;
    }
    // Four times the ratio of its occurrences to the mean is compared with 3 and 5.
    long scaled = 4L * (end - first) * 2 * layout.vars;
    boolean rare = scaled < 3L * occurrences.length;
    weight[0] = rare || scaled > 5L * occurrences.length ? -1 : 0;
    weight[1] = rare ? 0 : -1;
    weight[2] = ones;
    weight[3] = twos;
    weight[4] = fours;
    return occurs;
  }

  private void multiply() {
    for (int j = 0; j < WEIGHT_BITS; j++) {
      key[j] = 0;
    }
    for (int i = 0; i < WEIGHT_BITS; i++) {
      long carry = 0;
      for (int j = 0; j < WEIGHT_BITS; j++) {
        long term = positive[i] & negative[j];
        long differ = term ^ carry;
        carry = (differ & key[i + j]) | (term & carry);
        key[i + j] ^= differ;
      }
      key[i + WEIGHT_BITS] = carry;
    }
  }

  private static long greater(long[] a, long[] b, int bits) {
    long result = 0;
    for (int i = 0; i < bits; i++) {
      result ^= (a[i] ^ b[i]) & (a[i] ^ result);
    }
    return result;
  }
}
