package org.hardsat.gen.random.sampling;

import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;

/**
 * Draws clauses of k distinct variables with fair signs, each ordered clause equally likely.
 *
 * <p>One 64-bit word gives one literal: its upper half picks the variable by multiply and reject,
 * and its lowest bit is the sign. A word that is rejected, or names a variable that the clause
 * already has, is replaced by the next. That is exactly uniform, and even a clause of all n
 * variables takes only about n ln n words. The sampler watches the deadline itself.
 */
public final class ClauseSampler {
  /** Up to this width, scanning the clause finds a repeat sooner than a table does. */
  private static final int WIDEST_SCANNED = 12;

  private final int vars;
  private final int width;
  private final RandomSource random;
  private final Pacer pacer;

  /** A product whose lower half is below this would favour some variables. */
  private final long leastFraction;

  /** A bit for each variable of the wide clause being drawn; all clear between clauses. */
  private final long[] taken;

  /** Creates a sampler of clauses of {@code width} literals, from 1 up to {@code vars}. */
  public ClauseSampler(int vars, int width, RandomSource random, Deadline deadline) {
    if (width < 1 || width > vars) {
      throw new IllegalArgumentException("no clause has " + width + " of " + vars + " variables");
    }
    this.vars = vars;
    this.width = width;
    this.random = random;
    pacer = new Pacer(deadline);
    leastFraction = (1L << 32) % vars;
    taken = new long[width > WIDEST_SCANNED ? (vars >>> 6) + 1 : 0];
  }

  /** Writes the next clause to the start of an array. */
  public void draw(int[] clause) {
    pacer.spend(4);
    if (width == 3) {
      drawThree(clause);
    } else if (width <= WIDEST_SCANNED) {
      drawNarrow(clause);
    } else {
      drawWide(clause);
    }
  }

  private void drawThree(int[] clause) {
    int first = literal();
    int second;
    do {
      second = literal();
    } while (second == first || second == -first);
    int third;
    do {
      third = literal();
    } while (third == first || third == -first || third == second || third == -second);
    clause[0] = first;
    clause[1] = second;
    clause[2] = third;
  }

  private void drawNarrow(int[] clause) {
    for (int end = 0; end < width; ) {
      int literal = literal();
      int at = 0;
      while (at < end && clause[at] != literal && clause[at] != -literal) {
        at++;
      }
      if (at == end) {
        clause[end++] = literal;
      }
    }
  }

  private void drawWide(int[] clause) {
    for (int end = 0; end < width; ) {
      pacer.spend(4);
      int literal = literal();
      int variable = Math.abs(literal);
      if ((taken[variable >>> 6] & (1L << variable)) == 0) {
        taken[variable >>> 6] |= 1L << variable;
        clause[end++] = literal;
      }
    }
    for (int at = 0; at < width; at++) {
      taken[Math.abs(clause[at]) >>> 6] = 0;
    }
  }

  private int literal() {
    while (true) {
      long word = random.nextLong();
      long product = (word >>> 32) * vars;
      if ((product & 0xffffffffL) >= leastFraction) {
        // A branch on a fair bit would be mispredicted every other time.
        int negative = -((int) word & 1);
        return (((int) (product >>> 32) + 1) ^ negative) - negative;
      }
    }
  }
}
