package org.hardsat.gen.planted;

import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;

/**
 * Sign patterns in which t true literals have weight q^t, and none has weight 0.
 *
 * <p>That makes each literal true with chance q/(1+q), given that one is. Until one is, the chance
 * is raised by that condition, so nothing is rejected however small q is.
 */
final class WeightedPattern implements Planting.Pattern {
  private static final int BITS = 53;
  private static final long CERTAIN = 1L << BITS;

  /** The chance that a literal is true once an earlier one is, out of {@link #CERTAIN}. */
  private final long afterTrue;

  /** By place, the chance that a literal is true when no earlier one is. */
  private final long[] firstTrue;

  WeightedPattern(int width, double q, Deadline deadline) {
    double chance = q / (1 + q);
    afterTrue = (long) (chance * CERTAIN);
    firstTrue = new long[width];
    double logFalse = -StrictMath.log1p(q);
    Pacer pacer = new Pacer(deadline);
    for (int i = 0; i < width - 1; i++) {
      pacer.spend(1);
      firstTrue[i] = (long) (chance / -StrictMath.expm1((width - i) * logFalse) * CERTAIN);
    }
    firstTrue[width - 1] = CERTAIN;
  }

  @Override
  public void choose(int[] clause, RandomSource random) {
    if (clause.length == 3) {
      // Setting up a loop costs as much as three literals do.
      choose(clause, 2, choose(clause, 1, choose(clause, 0, 0, random), random), random);
      return;
    }
    long anyTrue = 0;
    for (int place = 0; place < clause.length; place++) {
      anyTrue = choose(clause, place, anyTrue, random);
    }
  }

  /**
   * Signs one literal, and returns the next {@code anyTrue}.
   *
   * @param anyTrue all ones if an earlier literal is true, else 0: a mask in place of a branch
   */
  private long choose(int[] clause, int place, long anyTrue, RandomSource random) {
    long chance = (afterTrue & anyTrue) | (firstTrue[place] & ~anyTrue);
    long isTrue = ((random.nextLong() >>> (Long.SIZE - BITS)) - chance) >> 63;
    clause[place] = Planting.negatedUnless((int) isTrue & 1, Math.abs(clause[place]));
    return anyTrue | isTrue;
  }
}
