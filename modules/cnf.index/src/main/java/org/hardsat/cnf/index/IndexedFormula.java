package org.hardsat.cnf.index;

import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;

/**
 * A {@link NormalFormula} in {@linkplain Literals#code codes}, with its occurrence lists. The codes
 * 0 and 1 are in no clause, so a search may use them as constants.
 */
public final class IndexedFormula {
  public final int vars;

  /** The number of literals in all clauses together. */
  public final int length;

  /** For each clause, its codes. */
  public final int[][] clauses;

  /** For each code, the clauses that hold it, in rising order. */
  public final int[][] occurrences;

  private final NormalFormula normal;

  /** Normalises a formula, and indexes that. */
  public static IndexedFormula of(Formula given, Deadline deadline) {
    return new IndexedFormula(NormalFormula.of(given, deadline), deadline);
  }

  /** Indexes a formula. */
  public IndexedFormula(NormalFormula normal, Deadline deadline) {
    this.normal = normal;
    Formula formula = normal.formula();
    vars = formula.vars();
    length = formula.length();
    clauses = new int[formula.clauses()][];
    Pacer pacer = Pacer.lenient(deadline);
    for (int c = 0; c < clauses.length; c++) {
      pacer.spend(formula.width(c));
      clauses[c] = Literals.codes(formula, c);
    }
    occurrences = Occurrences.of(2 * vars + 2, clauses.length, c -> clauses[c], deadline);
  }

  /** Returns the number that a clause has in the given formula. */
  public int origin(int clause) {
    return normal.origin(clause);
  }

  /** Returns the literal of a code, as the given formula writes it. */
  public int restore(int code) {
    return normal.restore(Literals.ofCode(code));
  }
}
