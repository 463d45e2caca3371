package org.hardsat.analysis.search;

import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.internal.Literals;

/**
 * A plain formula in flat arrays, with the clauses of each literal, by its {@link Literals#code}.
 */
final class Occurrences {
  final int vars;
  final int clauses;

  /** The codes of clause c lie from {@code starts[c]} up to {@code starts[c + 1]}. */
  final int[] codes;

  final int[] starts;

  /** The clauses of a code lie from {@code firsts[code]} up to {@code firsts[code + 1]}. */
  final int[] holders;

  final int[] firsts;

  Occurrences(Formula formula, Deadline deadline) {
    vars = formula.vars();
    clauses = formula.clauses();
    starts = formula.starts();
    codes = formula.literals();
    holders = new int[codes.length];
    firsts = new int[2 * vars + 3];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = Literals.code(codes[i]);
      firsts[codes[i]]++;
    }
    for (int code = 1; code < firsts.length; code++) {
      firsts[code] += firsts[code - 1];
    }
    for (int c = clauses - 1; c >= 0; c--) {
      if (c % 4096 == 0) {
        deadline.check();
      }
      for (int i = starts[c]; i < starts[c + 1]; i++) {
        holders[--firsts[codes[i]]] = c;
      }
    }
  }

  /** Returns whether a code is true in the words of an assignment. */
  static boolean isTrue(long[] values, int code) {
    return (((values[code >>> 7] >>> (code >>> 1)) ^ code) & 1) != 0;
  }

  int width(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  /** Returns the number of clauses that hold a code. */
  int count(int code) {
    return firsts[code + 1] - firsts[code];
  }
}
