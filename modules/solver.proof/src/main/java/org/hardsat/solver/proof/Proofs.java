package org.hardsat.solver.proof;

import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.cnf.Deadline;
import org.hardsat.solver.OneShotSolver;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/** Proofs on any solver. */
public final class Proofs {
  private Proofs() {}

  /** Returns the session's own prover, or else a search in Java that stops at the deadline. */
  public static Prover prover(Session session, Deadline deadline) {
    return session
        .capability(Prover.class)
        .orElse((goals, proof) -> Cdcl.prove(session.formula(), goals, proof, deadline));
  }

  /** Returns that search as a solver, which depends on no installed one and heeds budgets. */
  public static OneShotSolver search() {
    return Cdcl::decide;
  }

  /**
   * Writes a refutation of the session's formula followed by a unit clause for each assumption. In
   * DRAT, every line but the last, the empty clause, follows from the formula alone; with
   * assumptions, the last lemma before it is the clause of their negations.
   *
   * @param out is flushed and left open; a failed write is an {@link java.io.UncheckedIOException}
   * @return false if there is a model, so that what was written proves nothing
   */
  public static boolean write(
      ProofFormat format, Session session, int[] assumptions, Deadline deadline, OutputStream out) {
    Query query = Query.whole().assuming(assumptions);
    query.checkAgainst(session.formula());
    int[] goal = IntStream.of(assumptions).distinct().map(literal -> -literal).toArray();
    return format.write(
        query.applyTo(session.formula()),
        steps -> refute(session, goal, steps, deadline),
        deadline,
        out);
  }

  private static boolean refute(
      Session session, int[] goal, Prover.Steps steps, Deadline deadline) {
    boolean refuted =
        Goals.prove(session, List.of(goal), steps, lemma -> new TreeLemmas(lemma, steps), deadline);
    if (refuted && goal.length > 0) {
      steps.add(goal, 0, 0);
    }
    return refuted;
  }
}
