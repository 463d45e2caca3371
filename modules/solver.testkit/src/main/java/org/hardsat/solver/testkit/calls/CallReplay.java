package org.hardsat.solver.testkit.calls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.IncrementalSolver;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.calls.SolverFault.Kind;

/**
 * Makes the calls of a sequence, in this process. Those of IPASIR go straight to an incremental
 * solver. For any other, a mask stands for the clauses added so far.
 */
public final class CallReplay {
  private final CallSequence sequence;
  private final Formula formula;
  private final Deadline deadline;
  private final List<Suspicion> suspicions = new ArrayList<>();
  private final BitSet present;

  private CallReplay(CallSequence sequence, Deadline deadline) {
    this.sequence = sequence;
    this.deadline = deadline;
    formula = sequence.formula();
    present = sequence.initial();
  }

  /**
   * Returns all that may be wrong with a solver's answers, in order. An exception is the last.
   *
   * @throws org.hardsat.cnf.DeadlineException at the deadline
   */
  public static List<Suspicion> of(
      CallSequence sequence, SessionFactory solver, Deadline deadline) {
    CallReplay replay = new CallReplay(sequence, deadline);
    try (Session session = solver.open(sequence.formula(), deadline)) {
      Optional<IncrementalSolver> bare =
          sequence.isIncremental() ? session.capability(IncrementalSolver.class) : Optional.empty();
      if (bare.isPresent()) {
        try (IncrementalSolver own = bare.get()) {
          replay.call(own);
        }
      } else {
        replay.call(session);
      }
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      deadline.check();
      replay.suspicions.add(ofThrown(e));
    }
    return replay.suspicions;
  }

  private void call(Session session) {
    boolean growing = sequence.isIncremental();
    for (SolverCall call : sequence.calls()) {
      if (call instanceof SolverCall.Solve solve) {
        Query query = growing ? onPresent(solve.query()) : solve.query();
        suspicions.addAll(Suspicion.of(formula, query, session.solve(query)));
      } else if (call instanceof SolverCall.SolveAll all) {
        judge(all.batch(), session.solveAll(List.copyOf(all.batch())));
      } else if (call instanceof SolverCall.Narrow to) {
        session.narrow(to.always(), to.possible());
      } else if (call instanceof SolverCall.Add add) {
        present.or(add.clauses().toBitSet());
      }
    }
  }

  private void judge(List<Query> batch, List<Outcome> outcomes) {
    if (outcomes.size() != batch.size()) {
      String counts = outcomes.size() + " outcomes for " + batch.size() + " queries";
      suspicions.add(Suspicion.certain(Kind.RUBBISH, "gave " + counts));
      return;
    }
    for (int i = 0; i < batch.size(); i++) {
      suspicions.addAll(Suspicion.of(formula, batch.get(i), outcomes.get(i)));
    }
  }

  private void call(IncrementalSolver solver) {
    add(solver, ClauseSet.copyOf(present));
    Optional<Query> refuted = Optional.empty();
    for (SolverCall call : sequence.calls()) {
      if (call instanceof SolverCall.Solve solve) {
        Query query = onPresent(solve.query());
        Outcome outcome =
            switch (solver.solve(query.assumptions(), query.budget(), deadline)) {
              case SATISFIABLE -> new Outcome.Satisfiable(solver.model(formula.vars()));
              case UNSATISFIABLE -> new Outcome.Unsatisfiable();
              case UNKNOWN -> new Outcome.Unknown();
            };
        deadline.check();
        suspicions.addAll(Suspicion.of(formula, query, outcome));
        refuted = outcome instanceof Outcome.Unsatisfiable ? Optional.of(query) : Optional.empty();
      } else if (call instanceof SolverCall.Add add) {
        add(solver, add.clauses());
        refuted = Optional.empty();
      } else {
        refuted.ifPresent(query -> judgeFailed(query, solver.failed(query.assumptions())));
      }
    }
  }

  private void add(IncrementalSolver solver, ClauseSet clauses) {
    int[] buffer =
        clauses.stream()
            .flatMap(c -> IntStream.concat(IntStream.of(formula.clause(c)), IntStream.of(0)))
            .toArray();
    if (buffer.length > 0) {
      solver.add(buffer, buffer.length);
    }
    present.or(clauses.toBitSet());
  }

  private void judgeFailed(Query query, int[] failed) {
    List<Integer> assumed = IntStream.of(query.assumptions()).boxed().toList();
    suspicions.add(
        IntStream.of(failed).allMatch(assumed::contains)
            ? Suspicion.ofCore("gave failed assumptions that leave a model", query.assuming(failed))
            : Suspicion.certain(Kind.WRONG_CORE, "gave a failed literal that was not assumed"));
  }

  private Query onPresent(Query query) {
    return query.masked(ClauseSet.copyOf(present));
  }

  /** The sessions of {@code solver.spi} check models themselves, and throw what they find. */
  private static Suspicion ofThrown(Throwable thrown) {
    String message = thrown instanceof HardsatException ? String.valueOf(thrown.getMessage()) : "";
    String cause = message.replaceFirst("; try another .*", "");
    int model = cause.indexOf("gave a model that ");
    if (model >= 0) {
      return Suspicion.certain(Kind.FALSE_MODEL, cause.substring(model));
    } else if (cause.endsWith("gave up without an answer")) {
      return Suspicion.certain(Kind.GAVE_UP, "gave up with no budget set");
    } else if (!cause.isEmpty() && thrown.getCause() == null) {
      return Suspicion.certain(Kind.CRASH, "failed: " + cause.replaceAll("\\s+", " "));
    }
    Throwable root = message.isEmpty() || thrown.getCause() == null ? thrown : thrown.getCause();
    String place =
        List.of(root.getStackTrace()).stream()
            .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
            .filter(frame -> !(root instanceof StackOverflowError))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return Suspicion.certain(
        Kind.CRASH, "threw " + root.toString().replaceAll("\\s+", " ") + place);
  }
}
