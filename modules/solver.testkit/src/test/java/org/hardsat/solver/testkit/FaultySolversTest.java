package org.hardsat.solver.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.ModelTree;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.Statistics;
import org.junit.jupiter.api.Test;

/** Each check is shown a solver with the fault that it is there to catch. */
class FaultySolversTest {
  /** A right session, of which a test overrides one part. */
  private static class Wrapper implements Session {
    final Session inner;

    Wrapper(Session inner) {
      this.inner = inner;
    }

    @Override
    public Formula formula() {
      return inner.formula();
    }

    @Override
    public Outcome solve(Query query) {
      return inner.solve(query);
    }

    @Override
    public void close() {
      inner.close();
    }
  }

  @Test
  void partsOfAQueryThatAreMisread() {
    assertCaught("assumptions", "gave a model that", rewriting(query -> query.assuming()));
    assertCaught("masks", "denied a model", rewriting(query -> Query.whole()));
    assertCaught("constraints", "gave a model that", rewriting(query -> Query.whole()));
    assertCaught(
        "odd formulas",
        "gave a model that",
        rewriting(q -> q.constraint().filter(c -> c.length == 0).isPresent() ? Query.whole() : q));
  }

  @Test
  void aFaultIsShrunk() {
    assertCaught("assumptions", ": solve assume 1 on p cnf 1 0", rewriting(q -> q.assuming()));
  }

  @Test
  void coresThatAreTooSmallOrTooLarge() {
    assertCaught("cores", "core that has a model", withCore(formula -> ClauseSet.of()));
    assertCaught("cores", "not within the mask", withCore(f -> ClauseSet.all(f.clauses())));
  }

  @Test
  void givingUpWithoutLeave() {
    assertCaught("mixed calls", "gave up", answering((session, query) -> new Outcome.Unknown()));
    assertCaught(
        "budgets",
        "denied a model",
        answering(
            (s, query) -> query.budget() == 1 ? new Outcome.Unsatisfiable() : s.solve(query)));
    assertCaught(
        "budgets",
        "gave up",
        answering(
            (s, query) -> (int) query.budget() == 0 ? new Outcome.Unknown() : s.solve(query)));
  }

  @Test
  void aLongBatchOutOfOrder() {
    assertCaught(
        "batches",
        "model",
        wrapping(
            session ->
                new Wrapper(session) {
                  @Override
                  public List<Outcome> solveAll(List<Query> queries) {
                    List<Outcome> outcomes = new ArrayList<>(inner.solveAll(queries));
                    Collections.reverse(
                        outcomes.subList(Math.min(256, queries.size()), queries.size()));
                    return outcomes;
                  }
                }));
  }

  @Test
  void narrowingThatForgetsTheClausesAlwaysOn() {
    assertCaught(
        "narrowing",
        "gave a model that",
        wrapping(
            session ->
                new Wrapper(session) {
                  ClauseSet always = ClauseSet.of();

                  @Override
                  public void narrow(ClauseSet always, ClauseSet possible) {
                    this.always = always;
                  }

                  @Override
                  public Outcome solve(Query query) {
                    return inner.solve(keeping(inner, query, c -> !always.contains(c)));
                  }
                }));
  }

  @Test
  void limitsOfSize() {
    assertCaught(
        "word boundaries",
        "gave a model that",
        answering((s, query) -> s.solve(keeping(s, query, c -> c != 512))));
    assertCaught(
        "wide clauses",
        "gave a model that",
        answering((s, query) -> s.solve(keeping(s, query, c -> s.formula().width(c) < 256))));
  }

  @Test
  void misuseThatIsLetThrough() {
    assertCaught(
        "misuse",
        "must throw IllegalArgumentException",
        rewriting(q -> q.assuming(Arrays.stream(q.assumptions()).filter(l -> l != 0).toArray())));
    assertCaught(
        "misuse",
        "after close",
        wrapping(
            session ->
                new Wrapper(session) {
                  @Override
                  public void close() {}
                }));
  }

  @Test
  void aDeadlineOrInterruptThatIsLost() {
    assertCaught(
        "deadlines",
        "must throw DeadlineException",
        (formula, deadline) -> BruteForce.solver().open(formula, Deadline.none()));
    assertCaught(
        "interrupts",
        "interrupt status",
        answering(
            (session, query) -> {
              try {
                return session.solve(query);
              } finally {
                Thread.interrupted();
              }
            }));
  }

  @Test
  void aSessionTiedToItsThread() {
    assertCaught(
        "threads",
        "gave up",
        (formula, deadline) -> {
          Thread owner = Thread.currentThread();
          return answering(
                  (s, q) ->
                      Thread.currentThread().equals(owner) ? s.solve(q) : new Outcome.Unknown())
              .open(formula, deadline);
        });
  }

  @Test
  void capabilitiesThatCutCorners() {
    Function<Formula, Prover> leaping =
        formula ->
            (goals, proof) -> {
              goals.forEach(goal -> proof.add(goal, 0, goal.length));
              return goals.stream()
                  .map(goal -> Query.whole().assuming(IntStream.of(goal).map(l -> -l).toArray()))
                  .noneMatch(query -> BruteForce.isSatisfiable(formula, query));
            };
    assertCaught("proofs", "does not follow", offering(leaping));
    assertCaught("model tree", "miss a model", offering(formula -> tree(formula, 1, 3)));
    assertCaught("model tree", "a repeat", offering(formula -> tree(formula, 2, 9999)));
    assertCaught(
        "statistics",
        "was counted as",
        offering(formula -> (Statistics) () -> Optional.of(new Statistics.Counts(0, 0))));
  }

  private static ModelTree tree(Formula formula, int times, int most) {
    long[] all = Assignment.of(formula.vars(), v -> true).words();
    return visitor ->
        Collections.nCopies(times, BruteForce.models(formula)).stream()
            .flatMap(List::stream)
            .limit(most)
            .allMatch(model -> visitor.visit(all, model.words()));
  }

  private static Query keeping(Session session, Query query, IntPredicate kept) {
    ClauseSet mask = query.mask().orElseGet(() -> ClauseSet.all(session.formula().clauses()));
    return query.masked(ClauseSet.of(mask.stream().filter(kept).toArray()));
  }

  private static SessionFactory wrapping(UnaryOperator<Session> wrapper) {
    return (formula, deadline) -> wrapper.apply(BruteForce.solver().open(formula, deadline));
  }

  private static SessionFactory answering(BiFunction<Session, Query, Outcome> answer) {
    return wrapping(
        session ->
            new Wrapper(session) {
              @Override
              public Outcome solve(Query query) {
                return answer.apply(inner, query);
              }
            });
  }

  private static SessionFactory rewriting(UnaryOperator<Query> rewrite) {
    return answering((session, query) -> session.solve(rewrite.apply(query)));
  }

  private static SessionFactory withCore(Function<Formula, ClauseSet> core) {
    return answering(
        (session, query) ->
            session.solve(query) instanceof Outcome.Satisfiable found
                ? found
                : new Outcome.Unsatisfiable(Optional.of(core.apply(session.formula()))));
  }

  private static SessionFactory offering(Function<Formula, ?> capability) {
    return wrapping(
        session ->
            new Wrapper(session) {
              @Override
              public <C> Optional<C> capability(Class<C> type) {
                return Optional.of(capability.apply(formula()))
                    .filter(type::isInstance)
                    .map(type::cast);
              }
            });
  }

  private static void assertCaught(String check, String fault, SessionFactory solver) {
    Conformance.Check named =
        Conformance.of(solver).checks().stream()
            .filter(candidate -> candidate.name().startsWith(check))
            .findFirst()
            .orElseThrow();
    assertThatThrownBy(named::run)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(fault)
        .hasMessageNotContaining("\n");
  }
}
