package org.hardsat.workbench.fuzz.draw;

import org.hardsat.cnf.RandomSource;

/** Draws sizes, mostly small ones, which are quick to run and to shrink. */
final class FuzzSizes {
  private FuzzSizes() {}

  /** Returns a size between two others, with each doubling equally likely. */
  static int upTo(RandomSource random, int least, int most) {
    double ratio = (Math.max(least, most) + 1.0) / least;
    return (int) (least * StrictMath.pow(ratio, random.nextDouble()));
  }

  /** Returns a size within two of a power of 2 or of 10, where words and buffers end. */
  static int nearBoundary(RandomSource random, int most) {
    int size = upTo(random, 8, 2 * most - 1);
    int boundary = Integer.highestOneBit(size);
    if (random.nextInt(5) == 0) {
      boundary = 10;
      while (10 * boundary <= Math.min(size, most)) {
        boundary *= 10;
      }
    }
    return boundary - 2 + random.nextInt(5);
  }

  /** Returns a variable or its negation. */
  static int signed(RandomSource random, int variable) {
    return random.nextBoolean() ? variable : -variable;
  }
}
