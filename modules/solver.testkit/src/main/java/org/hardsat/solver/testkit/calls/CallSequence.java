package org.hardsat.solver.testkit.calls;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Query;

/**
 * A test of a solver: a formula, and the calls made once it is loaded.
 *
 * @param formula every clause, with those that a call adds later
 * @param calls in their order
 */
public record CallSequence(Formula formula, List<SolverCall> calls) {
  /** Returns the test that only decides a formula, which is all that a program can do. */
  public static CallSequence of(Formula formula) {
    return new CallSequence(formula, List.of(new SolverCall.Solve(Query.whole())));
  }

  /** Returns whether it only decides its formula. */
  public boolean isPlain() {
    return calls.size() == 1
        && calls.get(0) instanceof SolverCall.Solve solve
        && QueryParts.weight(solve.query()) == 0;
  }

  /** Returns whether it has calls of IPASIR that a session lacks. */
  boolean isIncremental() {
    return calls.stream()
        .anyMatch(call -> call instanceof SolverCall.Add || call instanceof SolverCall.Failed);
  }

  /** Returns the clauses that no call adds, which are there from the start. */
  BitSet initial() {
    BitSet initial = ClauseSet.all(formula.clauses()).toBitSet();
    for (SolverCall call : calls) {
      if (call instanceof SolverCall.Add add) {
        initial.andNot(add.clauses().toBitSet());
      }
    }
    return initial;
  }

  /** Returns whether it keeps the caller's side of the contract. */
  public boolean isValid() {
    boolean incremental = isIncremental();
    ClauseSet all = ClauseSet.all(formula.clauses());
    SolverCall.Narrow promise = new SolverCall.Narrow(ClauseSet.of(), all);
    for (SolverCall call : calls) {
      if (call instanceof SolverCall.Narrow next) {
        if (incremental
            || !allows(promise, next.always())
            || !allows(promise, next.possible())
            || !allows(next, next.always())) {
          return false;
        }
        promise = next;
      } else if (incremental && call instanceof SolverCall.SolveAll) {
        return false;
      }
      for (Query query : call.queries()) {
        boolean ofSession =
            query.mask().isPresent() || query.constraint().isPresent() || query.wantsCore();
        if ((incremental && ofSession) || !allows(promise, query.mask().orElse(all))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean allows(SolverCall.Narrow promise, ClauseSet mask) {
    return QueryParts.within(promise.always(), mask) && QueryParts.within(mask, promise.possible());
  }

  /** Returns the queries of all calls. */
  Stream<Query> queries() {
    return calls.stream().flatMap(call -> call.queries().stream());
  }

  /** Returns the literals of its formula and its calls. */
  public IntStream literals() {
    return IntStream.concat(
        IntStream.of(formula.literals()),
        queries()
            .flatMap(q -> Stream.concat(Stream.of(q.assumptions()), q.constraint().stream()))
            .flatMapToInt(IntStream::of));
  }

  /** Returns this with the accepted clauses alone, and the calls renumbered to match. */
  CallSequence keeping(IntPredicate kept) {
    int[] left = IntStream.range(0, formula.clauses()).filter(kept).toArray();
    UnaryOperator<ClauseSet> renumber =
        set ->
            ClauseSet.of(
                IntStream.range(0, left.length).filter(c -> set.contains(left[c])).toArray());
    return new CallSequence(
        formula.select(ClauseSet.of(left)), mapCalls(literals -> literals, renumber));
  }

  /** Returns this with other literals in each clause. */
  CallSequence withClauses(IntFunction<int[]> clause) {
    Formula.Builder changed = Formula.builder(formula.vars());
    IntStream.range(0, formula.clauses()).mapToObj(clause).forEach(changed::add);
    return new CallSequence(changed.build(), calls);
  }

  /** Returns this with each variable replaced by a literal, or left out where that is 0. */
  CallSequence renamed(int vars, IntUnaryOperator literalOf) {
    UnaryOperator<int[]> rename =
        literals ->
            IntStream.of(literals)
                .map(literal -> Integer.signum(literal) * literalOf.applyAsInt(Math.abs(literal)))
                .filter(literal -> literal != 0)
                .toArray();
    Formula.Builder changed = Formula.builder(vars);
    for (int c = 0; c < formula.clauses(); c++) {
      changed.add(rename.apply(formula.clause(c)));
    }
    return new CallSequence(changed.build(), mapCalls(rename, set -> set));
  }

  private List<SolverCall> mapCalls(UnaryOperator<int[]> literals, UnaryOperator<ClauseSet> sets) {
    UnaryOperator<Query> query = old -> QueryParts.map(old, literals, sets);
    return calls.stream()
        .map(
            call -> {
              if (call instanceof SolverCall.Solve solve) {
                return new SolverCall.Solve(query.apply(solve.query()));
              } else if (call instanceof SolverCall.SolveAll all) {
                return new SolverCall.SolveAll(all.batch().stream().map(query).toList());
              } else if (call instanceof SolverCall.Narrow to) {
                return new SolverCall.Narrow(sets.apply(to.always()), sets.apply(to.possible()));
              }
              return call instanceof SolverCall.Add add
                  ? new SolverCall.Add(sets.apply(add.clauses()))
                  : call;
            })
        .toList();
  }

  /** Returns the size that shrinking lowers: clauses, literals, calls and the parts of calls. */
  public long weight() {
    return (long) formula.clauses()
        + formula.length()
        + calls.size()
        + queries().mapToLong(query -> 1 + QueryParts.weight(query)).sum()
        + calls.stream().filter(SolverCall.SolveAll.class::isInstance).count();
  }
}
