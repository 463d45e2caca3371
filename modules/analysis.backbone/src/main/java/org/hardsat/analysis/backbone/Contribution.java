package org.hardsat.analysis.backbone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Literals;
import org.hardsat.solver.internal.Queries;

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

  /** Takes the clauses that are present, and their backbone. */
  public Contribution(Session session, ClauseSet present, int[] backbone) {
    this.session = session;
    this.present = present;
    this.backbone = backbone.clone();
  }

  /** Returns, for each of these clauses, the backbone of the others. */
  public List<int[]> backbonesWithout(int[] clauses) {
    List<Query> queries = new ArrayList<>();
    for (int clause : clauses) {
      queries.add(Backbone.denyingSome(without(clause), backbone));
    }
    List<int[]> backbones = new ArrayList<>();
    for (Outcome outcome : session.solveAll(queries)) {
      Query query = without(clauses[backbones.size()]);
      Optional<Assignment> model = outcome.findModel();
      backbones.add(
          model.isEmpty()
              ? backbone.clone()
              : Backbone.among(session, query, Literals.filter(backbone, model.get()::isTrue)));
    }
    return backbones;
  }

  private Query without(int clause) {
    return Queries.witness(session.formula(), present, clause);
  }
}
