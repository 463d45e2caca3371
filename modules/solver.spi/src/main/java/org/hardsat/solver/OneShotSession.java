package org.hardsat.solver;

import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Pacer;

/**
 * Makes a whole session of a {@link OneShotSolver}. Each query becomes a formula of its own: the
 * clauses of the mask, the constraint, and a unit clause per assumption. Every model is checked
 * against its query.
 *
 * <p>On a large formula the solver runs on another thread, so that a query ends at its deadline
 * even while the solver is deaf to it.
 */
public final class OneShotSession implements Session {
  private final String name;
  private final Formula formula;
  private final Deadline deadline;
  private final SolverThread thread;
  private final OneShotSolver solver;
  private boolean closed;

  /**
   * Creates the session.
   *
   * @param name what messages call the solver
   */
  public OneShotSession(String name, Formula formula, Deadline deadline, OneShotSolver solver) {
    this.name = name;
    this.formula = formula;
    this.deadline = deadline;
    thread = new SolverThread(formula, deadline);
    this.solver = solver;
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public Outcome solve(Query query) {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
    query.checkAgainst(formula);
    deadline.check();
    return thread.call(() -> answer(query));
  }

  private Outcome answer(Query query) {
    SolverNumbering numbering = new SolverNumbering(formula);
    Outcome outcome = solver.solve(flatten(query, numbering), query.budget(), deadline);
    if (outcome instanceof Outcome.Satisfiable found) {
      return CheckedOutcomes.satisfiable(
          name, formula, query, numbering.model(vars -> found.model()));
    }
    return outcome instanceof Outcome.Unknown
        ? CheckedOutcomes.unknown(name, query, deadline)
        : new Outcome.Unsatisfiable();
  }

  @Override
  public void close() {
    closed = true;
  }

  private Formula flatten(Query query, SolverNumbering numbering) {
    Formula.Builder flat = Formula.builder(numbering.highest());
    ClauseSet mask = query.mask().orElse(null);
    Pacer pacer = new Pacer(deadline);
    for (int c = 0; c < formula.clauses(); c++) {
      pacer.spend(formula.width(c));
      if (mask == null || mask.contains(c)) {
        flat.add(rename(formula.clause(c), numbering));
      }
    }
    query.constraint().ifPresent(clause -> flat.add(rename(clause, numbering)));
    for (int literal : query.assumptions()) {
      flat.add(numbering.of(literal));
    }
    return flat.build();
  }

  private static int[] rename(int[] literals, SolverNumbering numbering) {
    for (int i = 0; i < literals.length; i++) {
      literals[i] = numbering.of(literals[i]);
    }
    return literals;
  }
}
