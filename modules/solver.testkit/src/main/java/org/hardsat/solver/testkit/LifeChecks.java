package org.hardsat.solver.testkit;

import static org.hardsat.solver.testkit.ConformanceTrial.require;
import static org.hardsat.solver.testkit.ConformanceTrial.requireThrows;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.testkit.calls.RandomQueries;

/** Checks how a session lives and ends: misuse, budgets, deadlines, interrupts and threads. */
final class LifeChecks {
  /** How long a search runs before it is told to stop. */
  private static final Duration RUN = Duration.ofMillis(100);

  /** How soon it must have stopped. */
  private static final Duration PROMPT = Duration.ofSeconds(1);

  /** After this long, a search is taken to go on for ever. */
  private static final Duration NEVER = Duration.ofSeconds(15);

  /** A busy machine can delay one stop; only a solver that is late every time fails. */
  private static final int ATTEMPTS = 3;

  private LifeChecks() {}

  static void misuse(ConformanceTrial trial) {
    Formula formula = Formula.of(3, new int[] {1, 2}, new int[] {-1, 3});
    Session session = trial.solver().open(formula, Deadline.none());
    try (session) {
      for (int literal : new int[] {0, 4, -4, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
        refuses(session, Query.whole().assuming(1, literal));
        refuses(session, Query.whole().constrained(1, literal));
        new Referee(session).ask(Query.whole().assuming(-2));
      }
      refuses(session, Query.whole().masked(ClauseSet.of(0, 2)));
      refuses(session, Query.whole().masked(ClauseSet.of(100_000)));
      QueryChecks.calls(trial, new Referee(session), 5);
    }
    session.close();
    requireThrows(
        IllegalStateException.class, "solve after close", () -> session.solve(Query.whole()));
    requireThrows(
        IllegalStateException.class,
        "solveAll after close",
        () -> session.solveAll(List.of(Query.whole(), Query.whole())));
    trial.solver().open(formula, Deadline.none()).close();
  }

  /** A solver may ignore a budget. One that gives up must be as good as new afterwards. */
  static void budgets(ConformanceTrial trial) {
    for (int i = 0; i < trial.rounds(8); i++) {
      Formula formula = SmallFormulas.uniform(trial.random(), 36, 160, 3);
      RandomQueries queries = new RandomQueries(formula, trial.random());
      trial.on(
          formula,
          referee -> {
            for (long budget : new long[] {0, 1, 5, 1L << 31, 1L << 32, Long.MAX_VALUE - 1}) {
              Query query = queries.next();
              Outcome outcome = referee.ask(query.within(budget));
              require(
                  budget <= 5 || !(outcome instanceof Outcome.Unknown),
                  () -> "it gave up on 36 variables with a budget of " + budget);
              referee.ask(query.within(Query.UNLIMITED));
            }
          });
    }
  }

  static void deadlines(ConformanceTrial trial) {
    requireThrows(
        DeadlineException.class,
        "a query after the deadline",
        () -> {
          Formula formula = SmallFormulas.pigeonhole(2);
          try (Session session = trial.solver().open(formula, Deadline.after(Duration.ZERO))) {
            session.solve(Query.whole());
          }
        });
    stops(trial, false, session -> session.solve(Query.whole()));
    stops(trial, false, session -> session.solveAll(List.of(Query.whole(), Query.whole())));
  }

  static void interrupts(ConformanceTrial trial) {
    stops(trial, true, session -> session.solve(Query.whole()));
  }

  static void threads(ConformanceTrial trial) {
    Duration patience = Duration.ofHours(1);
    Worker first = Worker.start(() -> play(trial.fork(1)));
    Worker second = Worker.start(() -> play(trial.fork(2)));
    first.await(patience, "sessions on two threads hang");
    second.await(patience, "sessions on two threads hang");
    trial.onSmallFormulas(
        3,
        referee -> {
          QueryChecks.calls(trial, referee, 3);
          Worker.start(() -> QueryChecks.calls(trial, referee, 3))
              .await(patience, "a session hangs on another thread than opened it");
          trial.onSmallFormulas(1, other -> QueryChecks.calls(trial, other, 3));
          QueryChecks.calls(trial, referee, 3);
        });
  }

  /** Requires that work on a hard formula ends promptly at a time limit, or at an interrupt. */
  static void stops(ConformanceTrial trial, boolean byInterrupt, Consumer<Session> work) {
    Formula hard = trial.hardFormula();
    String cause = byInterrupt ? "an interrupt" : "its deadline";
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Runnable search =
          () -> {
            Deadline deadline = byInterrupt ? Deadline.none() : Deadline.after(RUN);
            try (Session session = trial.solver().open(hard, deadline)) {
              work.accept(session);
            }
          };
      Worker worker =
          Worker.start(
              () -> {
                requireThrows(DeadlineException.class, "a search ended by " + cause, search);
                require(
                    Thread.currentThread().isInterrupted() == byInterrupt,
                    () -> "it changed the thread's interrupt status");
              });
      if (!worker.endsWithin(RUN) && byInterrupt) {
        worker.interrupt();
      }
      if (worker.endsWithin(PROMPT)) {
        return;
      }
      worker.await(NEVER, "a search goes on after " + cause);
    }
    throw new AssertionError("a search ends more than a second after " + cause);
  }

  private static void play(ConformanceTrial trial) {
    trial.onSmallFormulas(40, referee -> QueryChecks.calls(trial, referee, 12));
  }

  private static void refuses(Session session, Query query) {
    requireThrows(IllegalArgumentException.class, query.toString(), () -> session.solve(query));
    requireThrows(
        IllegalArgumentException.class,
        "solveAll with " + query,
        () -> session.solveAll(List.of(Query.whole(), query)));
  }
}
