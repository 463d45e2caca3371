package org.hardsat.solver.internal;

import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Query;

/** The queries that several algorithms ask. */
public final class Queries {
  private Queries() {}

  /**
   * Returns the query for a clause's witness: a model of the other clauses present that falsifies
   * it. There is none just if the clause follows from them.
   */
  public static Query witness(Formula formula, ClauseSet present, int clause) {
    return Query.whole()
        .masked(present.contains(clause) ? present.without(clause) : present)
        .assuming(Literals.negated(formula.clause(clause)));
  }
}
