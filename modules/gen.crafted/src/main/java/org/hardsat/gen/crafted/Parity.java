package org.hardsat.gen.crafted;

import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.index.Pacer;

/** Writes a parity constraint on k variables as the 2^(k-1) clauses that each bar one wrong sum. */
final class Parity {
  /** The most variables whose clauses can stay within a formula's limits. */
  static final int WIDEST = 27;

  private Parity() {}

  static double clauses(double constraints, int width) {
    return constraints * (1 << (width - 1));
  }

  /** Returns whether an odd number of the variables are true. */
  static boolean isOdd(int[] variables, Assignment assignment) {
    boolean odd = false;
    for (int variable : variables) {
      odd ^= assignment.isTrue(variable);
    }
    return odd;
  }

  static void write(int[] variables, boolean odd, Pacer pacer, ClauseSink sink) {
    int[] clause = new int[variables.length];
    for (int pattern = 0; pattern < 1 << (variables.length - 1); pattern++) {
      pacer.spend(clause.length);
      // A clause bars the assignment that makes just its negated variables true.
      int negated = (pattern << 1) | ((Integer.bitCount(pattern) + (odd ? 0 : 1)) & 1);
      for (int i = 0; i < clause.length; i++) {
        clause[i] = ((negated >>> i) & 1) == 0 ? variables[i] : -variables[i];
      }
      sink.add(clause, 0, clause.length);
    }
  }
}
