package org.hardsat.analysis.backbone;

import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Witnesses;

/**
 * What a backbone owes to single clauses (Singer, Gent and Smaill, section 7).
 *
 * <p>A model that appears when a clause goes must falsify that clause, so each query assumes its
 * negation. That makes its tree several times smaller.
 */
public final class Contribution {
  private final Session session;
  private final ClauseSet present;
  private final int[] backbone;
  private final int[] clauses;
  private final Witnesses witnesses;
  private int done;

  /** Takes the clauses that are present, their backbone, and those to leave out in turn. */
  public Contribution(Session session, ClauseSet present, int[] backbone, int[] clauses) {
    this.session = session;
    this.present = present;
    this.backbone = backbone;
    this.clauses = clauses;
    witnesses = new Witnesses(session, present, clauses).satisfying(Literals.negated(backbone));
  }

  /** Returns the backbone of all clauses but the next. */
  public int[] nextBackbone() {
    int clause = clauses[done++];
    Optional<Assignment> witness = witnesses.next();
    if (witness.isEmpty()) {
      return backbone;
    }
    Query without = Witnesses.query(session.formula(), present, clause);
    return Backbone.among(session, without, Literals.filter(backbone, witness.get()::isTrue));
  }
}
