package org.hardsat.engine.run;

import jakarta.inject.Inject;
import java.io.OutputStream;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.internal.Codec;
import org.hardsat.engine.recipe.Deadlines;
import org.hardsat.engine.setting.Events;
import org.hardsat.engine.setting.Setting;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.internal.ParallelSearch;
import org.hardsat.solver.proof.ProofFormat;
import org.hardsat.solver.proof.Proofs;
import org.hardsat.store.Failures;

/** Answers one query, and proves the answer if it is unsatisfiable and a proof is wanted. */
public final class Solving {
  /** The parts into which the progress of a search is counted. */
  private static final long PARTS = 1000;

  private final int threads;
  private final Events events;
  private final SessionFactory solver;
  private final Deadlines deadlines;

  @Inject
  Solving(SessionFactory solver, Deadlines deadlines, Setting.Jobs jobs, Events events) {
    this.threads = jobs.count();
    this.events = events;
    this.solver = solver;
    this.deadlines = deadlines;
  }

  /** Loads a formula into the solver, and starts its time limit. */
  public Session open(Formula formula) {
    return solver.open(formula, deadlines.start());
  }

  /**
   * Where a proof goes.
   *
   * @param name the name of the file, which chooses the format
   * @param out takes its text
   */
  public record ProofFile(String name, OutputStream out) {
    private boolean write(Session session, int[] assumptions, Deadline deadline) {
      ProofFormat format = ProofFormat.ofName(Codec.plainName(name));
      return Proofs.write(format, session, assumptions, deadline, out);
    }
  }

  /** Returns the outcome, which is unknown if the time runs out. */
  public Outcome solve(Formula formula, int[] assumptions, Optional<ProofFile> proof) {
    for (int literal : assumptions) {
      if (literal == 0 || literal > formula.vars() || literal < -formula.vars()) {
        throw new HardsatException(
            "cannot assume " + literal + ": the formula has " + formula.vars() + " variables");
      }
    }
    Deadline deadline = deadlines.start();
    try (Session session = solver.open(formula, deadline)) {
      // A proof is a second pass over the tree.
      long parts = proof.isPresent() ? 2 * PARTS : PARTS;
      follow(session, 0, parts);
      Outcome outcome = session.solve(Query.whole().assuming(assumptions));
      follow(session, PARTS, parts);
      if (outcome instanceof Outcome.Unsatisfiable
          && proof.isPresent()
          && !proof.get().write(session, assumptions, deadline)) {
        throw new HardsatException(
            "the solver found no model, but the search for a proof did; try another Builder.solver()");
      }
      return outcome;
    } catch (DeadlineException e) {
      Failures.stopIfInterrupted();
      return new Outcome.Unknown();
    }
  }

  private void follow(Session session, long before, long parts) {
    session
        .capability(ParallelSearch.class)
        .ifPresent(
            search ->
                search.configure(
                    threads,
                    share -> events.progress().accept(before + (long) (share * PARTS), parts)));
  }
}
