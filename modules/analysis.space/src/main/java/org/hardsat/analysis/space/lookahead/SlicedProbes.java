package org.hardsat.analysis.space.lookahead;

import java.util.Arrays;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;

/**
 * Finds failed literals 64 probes at a time.
 *
 * <p>Each literal has a word with a bit for each probe in which it is false. A clause makes a
 * literal true in the probes in which all its others are false, so one pass over the open clauses,
 * with no branch, advances unit propagation in all probes.
 */
final class SlicedProbes implements FailedLiterals {
  private final Propagator trail;
  private final ResidualFormula open;

  /** For each literal, the probes in which it is false. Its length is a power of two. */
  private final long[] falseIn;

  /** Not 0 for a literal that is yet to be probed, or implied by a probe, in this round. */
  private final byte[] pending;

  private final int[] probes = new int[Long.SIZE];

  SlicedProbes(Propagator trail, ResidualFormula open) {
    this.trail = trail;
    this.open = open;
    pending = new byte[trail.values.length];
    falseIn = new long[2 * Integer.highestOneBit(pending.length)];
  }

  @Override
  public boolean close() {
    for (int before = -1; before < trail.size(); ) {
      before = trail.size();
      listCandidates();
      while (trail.size() == before) {
        int count = choose();
        if (count == 0) {
          break;
        } else if (!probe(count)) {
          return false;
        }
        for (int literal = 2; literal < pending.length; literal++) {
          long trueIn = falseIn[literal ^ 1];
          pending[literal] &= (byte) ~((trueIn | -trueIn) >> 63);
        }
      }
    }
    return true;
  }

  /**
   * A literal propagates nothing unless its negation is in a binary clause. Those in several are
   * the likeliest to fail and to imply the rest, so they are marked to go first.
   */
  private void listCandidates() {
    open.update();
    Arrays.fill(pending, (byte) 0);
    for (int i = 0; i < open.binaryEnd; i++) {
      int literal = open.binary[i] ^ 1;
      pending[literal] = (byte) ((pending[literal] << 1 | 1) & 3);
    }
  }

  private int choose() {
    int count = 0;
    for (int literal = 2; literal < pending.length && count < Long.SIZE; literal++) {
      probes[count] = literal;
      count += pending[literal] >> 1;
    }
    for (int literal = 2; literal < pending.length && count < Long.SIZE; literal++) {
      probes[count] = literal;
      count += (pending[literal] ^ pending[literal] >> 1) & 1;
    }
    return count;
  }

  /** Propagates the probes to the end, negating those that fail. Returns false on a conflict. */
  private boolean probe(int count) {
    Arrays.fill(falseIn, 0, pending.length, 0);
    for (int i = 0; i < count; i++) {
      falseIn[probes[i] ^ 1] = 1L << i;
    }
    long alive = -1L >>> (Long.SIZE - count);
    for (int before = count; alive != 0; ) {
      trail.pacer.spend((open.size() + pending.length) / 2);
      // Binary clauses are few and do most of the propagating.
      passBinary(falseIn, open.binary, open.binaryEnd);
      passBinary(falseIn, open.binary, open.binaryEnd);
      passTernary(falseIn, open.ternary, open.ternaryEnd);
      passWide(falseIn, open.wide, open.wideEnd);
      long failed = 0;
      int assigned = 0;
      for (int literal = 2; literal < pending.length; literal += 2) {
        failed |= falseIn[literal] & falseIn[literal + 1];
        assigned += Long.bitCount((falseIn[literal] | falseIn[literal + 1]) & alive);
      }
      failed &= alive;
      if (failed == 0 && assigned == before) {
        break;
      } else if (!negate(failed)) {
        return false;
      }
      alive &= ~failed;
      before = failed == 0 ? assigned : -1;
    }
    return true;
  }

  /** Negates failed probes. What follows holds in the other probes too, which carry on with it. */
  private boolean negate(long failed) {
    int mark = trail.size();
    for (long rest = failed; rest != 0; rest &= rest - 1) {
      int literal = probes[Long.numberOfTrailingZeros(rest)];
      if (trail.isFree(literal) && !trail.assign(literal ^ 1, Propagator.NEGATION_FAILED)) {
        return false;
      }
    }
    for (int i = mark; i < trail.size(); i++) {
      falseIn[trail.literal(i) ^ 1] = -1;
    }
    return true;
  }

  // The masks change no index; they let the compiler drop its bounds checks.

  private static void passBinary(long[] falseIn, int[] clauses, int end) {
    int mask = falseIn.length - 1;
    for (int i = 0; i < end; i += 2) {
      int a = clauses[i];
      int b = clauses[i + 1];
      long falseA = falseIn[a & mask];
      long falseB = falseIn[b & mask];
      falseIn[(a ^ 1) & mask] |= falseB;
      falseIn[(b ^ 1) & mask] |= falseA;
    }
  }

  private static void passTernary(long[] falseIn, int[] clauses, int end) {
    int mask = falseIn.length - 1;
    for (int i = 0; i < end; i += 3) {
      int a = clauses[i];
      int b = clauses[i + 1];
      int c = clauses[i + 2];
      long falseA = falseIn[a & mask];
      long falseB = falseIn[b & mask];
      long falseC = falseIn[c & mask];
      falseIn[(a ^ 1) & mask] |= falseB & falseC;
      falseIn[(b ^ 1) & mask] |= falseA & falseC;
      falseIn[(c ^ 1) & mask] |= falseA & falseB;
    }
  }

  private static void passWide(long[] falseIn, int[] clauses, int end) {
    for (int i = 0; i < end; i += clauses[i] + 1) {
      int last = i + clauses[i];
      long oneLeft = 0;
      long twoLeft = 0;
      for (int j = i + 1; j <= last; j++) {
        long left = ~falseIn[clauses[j]];
        twoLeft |= oneLeft & left;
        oneLeft |= left;
      }
      for (int j = i + 1; twoLeft != -1 && j <= last; j++) {
        falseIn[clauses[j] ^ 1] |= ~twoLeft & ~(falseIn[clauses[j]] & oneLeft);
      }
    }
  }
}
