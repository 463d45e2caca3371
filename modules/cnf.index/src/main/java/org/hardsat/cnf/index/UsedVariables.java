package org.hardsat.cnf.index;

import java.util.Arrays;
import java.util.BitSet;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;

/**
 * The variables that occur in a formula, ranked in rising order, in memory that follows its length
 * and not its header.
 */
public final class UsedVariables {
  private final int[] variables;

  /** A bit for each variable that occurs; or no words, where they would outnumber the literals. */
  private final long[] bits;

  /** For each word of {@link #bits}, the bits set in the words before it. */
  private final int[] before;

  /** Finds the variables. */
  public UsedVariables(Formula formula, Deadline deadline) {
    int words = Assignment.wordsFor(formula.vars());
    bits = new long[words <= formula.length() ? words : 0];
    before = new int[bits.length];
    if (bits.length == 0) {
      variables = Arrays.stream(formula.literals()).map(Math::abs).sorted().distinct().toArray();
      return;
    }
    Pacer pacer = Pacer.lenient(deadline);
    for (int i = 0; i < formula.length(); i++) {
      pacer.spend(1);
      int variable = Math.abs(formula.literal(i));
      bits[variable >>> 6] |= 1L << variable;
    }
    for (int w = 1; w < words; w++) {
      before[w] = before[w - 1] + Long.bitCount(bits[w - 1]);
    }
    variables = BitSet.valueOf(bits).stream().toArray();
  }

  /** Returns how many they are. */
  public int count() {
    return variables.length;
  }

  /** Returns the variable of a rank, from 0. */
  public int variable(int rank) {
    return variables[rank];
  }

  /** Returns a copy of them all. */
  public int[] toArray() {
    return variables.clone();
  }

  /** Returns the rank of a literal's variable, or a negative number if it does not occur. */
  public int rank(int literal) {
    int variable = Math.abs(literal);
    if (bits.length == 0) {
      return Arrays.binarySearch(variables, variable);
    }
    long word = bits[variable >>> 6];
    long bit = 1L << variable;
    return (word & bit) == 0 ? -1 : before[variable >>> 6] + Long.bitCount(word & (bit - 1));
  }

  /** Returns the literal that is {@link #renumbered} to this one. */
  public int restore(int literal) {
    return Integer.signum(literal) * variables[Math.abs(literal) - 1];
  }

  /**
   * Returns a literal that occurs, as it is written once the variables are numbered from 1 with no
   * gaps.
   */
  public int renumbered(int literal) {
    return Integer.signum(literal) * (rank(literal) + 1);
  }
}
