package org.hardsat.cnf.index;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.hardsat.cnf.Formula;

/**
 * Operations on literals, without the cost of a stream on each of a million queries.
 *
 * <p>Searches index their tables by a literal's code: 2v for the variable v, and 2v + 1 for its
 * negation. So {@code code ^ 1} negates, and {@code code >> 1} is the variable.
 */
public final class Literals {
  private Literals() {}

  /** Returns a literal's code. */
  public static int code(int literal) {
    return 2 * Math.abs(literal) + (literal >>> 31);
  }

  /** Returns the literal of a code. */
  public static int ofCode(int code) {
    return (code & 1) == 0 ? code >>> 1 : -(code >>> 1);
  }

  /** Returns the code of each literal of a clause. */
  public static int[] codes(Formula formula, int clause) {
    int[] codes = formula.clause(clause);
    for (int i = 0; i < codes.length; i++) {
      codes[i] = code(codes[i]);
    }
    return codes;
  }

  /** Returns 1 if a literal is true in the words of an assignment, and else 0, with no branch. */
  public static int truth(long[] words, int literal) {
    int variable = Math.abs(literal);
    return (int) ((words[variable >>> 6] >>> variable) ^ (literal >>> 31)) & 1;
  }

  /** Returns whether a literal is among some, in linear time. */
  public static boolean contains(int[] literals, int literal) {
    for (int member : literals) {
      if (member == literal) {
        return true;
      }
    }
    return false;
  }

  /** Returns the negation of each literal. */
  public static int[] negated(int[] literals) {
    int[] negated = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      negated[i] = -literals[i];
    }
    return negated;
  }

  /** Returns the accepted literals, in order. */
  public static int[] filter(int[] literals, IntPredicate accept) {
    int[] accepted = new int[literals.length];
    int count = 0;
    for (int literal : literals) {
      if (accept.test(literal)) {
        accepted[count++] = literal;
      }
    }
    return Arrays.copyOf(accepted, count);
  }
}
