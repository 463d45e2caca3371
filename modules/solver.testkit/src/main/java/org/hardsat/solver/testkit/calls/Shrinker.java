package org.hardsat.solver.testkit.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Query;

/**
 * Shrinks a failing sequence until it is 1-minimal: without any one call, part of a call, clause or
 * literal, it no longer fails.
 *
 * <p>Delta debugging as in cnfdd (Brummayer, Lonsing and Biere, SAT 2010): runs of elements are
 * deleted, in halving lengths. Deletion alone keeps a long chain of implications where one step
 * would do. So, unlike cnfdd, this also sets variables and joins them, and lowers their numbers
 * where the gaps between them cannot all be closed.
 */
public final class Shrinker {
  /** Up to so many clauses, every start and end of the formula is tried alone. */
  private static final int FEW_CLAUSES = 300;

  /** Up to so many clauses or variables, pairs of them are tried. */
  private static final int FEW_FOR_PAIRS = 12;

  private final Predicate<CallSequence> fails;
  private final Set<Long> tried = new HashSet<>();
  private CallSequence best;

  private Shrinker(CallSequence start, Predicate<CallSequence> fails) {
    best = start;
    this.fails = fails;
  }

  /**
   * Returns a 1-minimal sequence. The test sees only valid ones, each smaller than the last that it
   * accepted, and none twice. It may throw to end the search.
   */
  public static CallSequence shrink(CallSequence failing, Predicate<CallSequence> fails) {
    Shrinker shrinker = new Shrinker(failing, fails);
    List<Runnable> cheapestFirst =
        List.of(
            shrinker::deleteWhole,
            shrinker::deleteLiterals,
            shrinker::lowerVariables,
            shrinker::setVariables,
            shrinker::joinVariables,
            shrinker::deleteMany);
    for (int pass = 0; pass < cheapestFirst.size(); ) {
      long before = fingerprint(shrinker.best);
      cheapestFirst.get(pass).run();
      pass = fingerprint(shrinker.best) == before ? pass + 1 : 0;
    }
    return shrinker.best;
  }

  private void deleteWhole() {
    // A fault of one query is best shown by a formula alone.
    Formula formula = best.formula();
    for (Query query : best.queries().toList()) {
      if (attempt(CallSequence.of(QueryParts.flatten(formula, query)))) {
        break;
      }
    }
    delete(
        () -> best.calls().size(),
        kept -> new CallSequence(best.formula(), select(best.calls(), kept)));
    delete(() -> best.formula().clauses(), kept -> best.keeping(kept));
    for (int i = 0; i < best.calls().size(); i++) {
      simplifyCall(i);
    }
    // With the gaps closed, the next runs are cheaper.
    int[] used = usedVariables();
    attempt(best.renamed(used.length, v -> Arrays.binarySearch(used, v) + 1));
  }

  private void simplifyCall(int place) {
    IntFunction<Query> query = q -> best.calls().get(place).queries().get(q);
    IntSupplier count = () -> best.calls().get(place).queries().size();
    if (best.calls().get(place) instanceof SolverCall.SolveAll) {
      delete(
          count,
          kept ->
              withCall(
                  place, new SolverCall.SolveAll(select(best.calls().get(place).queries(), kept))));
      if (count.getAsInt() == 1) {
        attempt(withCall(place, new SolverCall.Solve(query.apply(0))));
      }
    }
    for (int i = 0; i < count.getAsInt(); i++) {
      int q = i;
      for (int part = 0; part < QueryParts.plainer(query.apply(q)).size(); part++) {
        attempt(withQuery(place, q, QueryParts.plainer(query.apply(q)).get(part)));
      }
      deleteInQuery(place, q, Query::assumptions, old -> old::assuming);
      deleteInQuery(place, q, old -> old.constraint().orElse(new int[0]), old -> old::constrained);
    }
  }

  private void deleteInQuery(
      int place, int q, Function<Query, int[]> get, Function<Query, Function<int[], Query>> set) {
    delete(
        () -> get.apply(best.calls().get(place).queries().get(q)).length,
        kept -> {
          Query old = best.calls().get(place).queries().get(q);
          return withQuery(place, q, set.apply(old).apply(select(get.apply(old), kept)));
        });
  }

  private CallSequence withQuery(int place, int q, Query query) {
    if (best.calls().get(place) instanceof SolverCall.SolveAll all) {
      List<Query> batch = new ArrayList<>(all.batch());
      batch.set(q, query);
      return withCall(place, new SolverCall.SolveAll(batch));
    }
    return withCall(place, new SolverCall.Solve(query));
  }

  private CallSequence withCall(int place, SolverCall call) {
    List<SolverCall> calls = new ArrayList<>(best.calls());
    calls.set(place, call);
    return new CallSequence(best.formula(), calls);
  }

  private void deleteLiterals() {
    // Where only the number of clauses matters, units do, and runs would leave an empty clause.
    for (int run = best.formula().clauses(); run > FEW_FOR_PAIRS; run /= 2) {
      for (int from = 0; from < best.formula().clauses(); from += run) {
        Formula old = best.formula();
        IntPredicate spared = outside(from, from + run);
        attempt(best.withClauses(c -> select(old.clause(c), i -> i == 0 || spared.test(c))));
      }
    }
    delete(
        () -> best.formula().length(),
        kept -> {
          Formula old = best.formula();
          return best.withClauses(c -> select(old.clause(c), i -> kept.test(old.start(c) + i)));
        });
  }

  /** Narrows each gap of unused variables, that above the last one too. */
  private void lowerVariables() {
    int[] used = usedVariables();
    attempt(best.renamed(used.length == 0 ? 0 : used[used.length - 1], v -> v));
    // A fault of a high number needs but one variable there.
    for (int rank = used.length - 1; rank >= 0; rank--) {
      int last = used[rank];
      IntUnaryOperator closed = v -> v <= last ? Arrays.binarySearch(used, v) + 1 : v;
      if (last == rank + 1 || attempt(best.renamed(best.formula().vars(), closed))) {
        break;
      }
    }
    int[] now = usedVariables();
    for (int rank = now.length; rank >= 0; rank--) {
      int below = rank == 0 ? 0 : now[rank - 1];
      int gap = (rank == now.length ? best.formula().vars() + 1 : now[rank]) - below - 1;
      for (int step = gap; gap > 0 && step > 0; step = Integer.highestOneBit(step - 1)) {
        int by = step;
        if (by <= gap
            && attempt(best.renamed(best.formula().vars() - by, v -> v > below ? v - by : v))) {
          gap -= by;
        }
      }
    }
  }

  /**
   * Makes a literal true, or leaves out its variable. Its negation may also stay, with the other
   * sign, for a solver that then takes it for false with no clause to force that.
   */
  private void setVariables() {
    for (int variable : usedVariables()) {
      for (int literal : new int[] {variable, -variable, 0}) {
        Formula old = best.formula();
        CallSequence rest = best.keeping(c -> !has(old.clause(c), literal));
        if (!attempt(rest.renamed(old.vars(), v -> v == variable ? 0 : v))) {
          attempt(rest.renamed(old.vars(), v -> v == variable ? -v : v));
        }
      }
    }
  }

  /** Makes two literals each other's negation: those of a short clause, or any two of a few. */
  private void joinVariables() {
    Formula start = best.formula();
    for (int c = 0; c < start.clauses(); c++) {
      int[] clause = start.clause(c);
      forPairs(clause.length <= 3 ? clause : new int[0], pair -> join(pair[0], pair[1]));
    }
    int[] used = usedVariables();
    forPairs(
        used.length <= FEW_FOR_PAIRS ? used : new int[0],
        pair -> {
          join(pair[0], pair[1]);
          join(pair[0], -pair[1]);
        });
  }

  private void join(int kept, int replaced) {
    if (Math.abs(kept) == Math.abs(replaced)) {
      return;
    }
    int literal = replaced > 0 ? -kept : kept;
    CallSequence joined =
        best.renamed(best.formula().vars(), v -> v == Math.abs(replaced) ? literal : v);
    Formula untidy = joined.formula();
    Formula old = best.formula();
    IntPredicate touched = c -> has(old.clause(c), replaced) || has(old.clause(c), -replaced);
    Set<List<Integer>> seen = new HashSet<>();
    CallSequence tidy =
        joined.withClauses(
            c ->
                touched.test(c)
                    ? IntStream.of(untidy.clause(c)).distinct().toArray()
                    : untidy.clause(c));
    CallSequence candidate =
        tidy.keeping(
            c -> {
              int[] clause = tidy.formula().clause(c);
              boolean isNew = seen.add(IntStream.of(clause).sorted().boxed().toList());
              return isNew && !(touched.test(c) && has(clause, kept) && has(clause, -kept));
            });
    if (candidate.weight() < best.weight()) {
      attempt(candidate);
    }
  }

  /** For faults that depend on the number of clauses, or on two of them together. */
  private void deleteMany() {
    int clauses = best.formula().clauses();
    for (int count = 1; count < clauses && clauses <= FEW_CLAUSES; count++) {
      int size = count;
      if (attempt(best.keeping(c -> c < size)) || attempt(best.keeping(c -> c >= clauses - size))) {
        return;
      }
    }
    CallSequence start = best;
    forPairs(
        IntStream.range(0, clauses <= FEW_FOR_PAIRS ? clauses : 0).toArray(),
        pair -> attempt(start.keeping(c -> c != pair[0] && c != pair[1])));
  }

  /** Deletes runs of elements from the back: all, then by powers of two down to single ones. */
  private void delete(IntSupplier count, Function<IntPredicate, CallSequence> keeping) {
    for (int run = count.getAsInt(); run > 0; run = Integer.highestOneBit(run - 1)) {
      for (int end = count.getAsInt(); end > 0; end -= run) {
        attempt(keeping.apply(outside(end - run, end)));
      }
    }
  }

  private boolean attempt(CallSequence candidate) {
    if (isSmaller(candidate)
        && candidate.isValid()
        && tried.add(fingerprint(candidate))
        && fails.test(candidate)) {
      best = candidate;
      return true;
    }
    return false;
  }

  private boolean isSmaller(CallSequence candidate) {
    long change = candidate.weight() - best.weight();
    return change == 0 ? numbers(candidate) < numbers(best) : change < 0;
  }

  private static long numbers(CallSequence sequence) {
    return sequence.formula().vars() + sequence.literals().mapToLong(Math::abs).sum();
  }

  private static long fingerprint(CallSequence sequence) {
    Formula formula = sequence.formula();
    IntStream calls = sequence.calls().stream().flatMapToInt(c -> (CallText.of(c) + ";").chars());
    return IntStream.concat(
            IntStream.concat(IntStream.of(formula.starts()), IntStream.of(formula.literals())),
            calls)
        .asLongStream()
        .reduce(
            ((long) formula.vars() << 32) + formula.clauses(),
            (hash, value) -> (Long.rotateLeft(hash * 0x9e3779b97f4a7c15L, 29) + 1) ^ value);
  }

  private int[] usedVariables() {
    return best.literals().map(Math::abs).sorted().distinct().toArray();
  }

  private static void forPairs(int[] values, Consumer<int[]> action) {
    for (int i = 0; i < values.length; i++) {
      for (int j = i + 1; j < values.length; j++) {
        action.accept(new int[] {values[i], values[j]});
      }
    }
  }

  private static IntPredicate outside(int from, int to) {
    return i -> i < from || i >= to;
  }

  private static boolean has(int[] clause, int literal) {
    return IntStream.of(clause).anyMatch(other -> other == literal);
  }

  private static int[] select(int[] values, IntPredicate kept) {
    return IntStream.range(0, values.length).filter(kept).map(i -> values[i]).toArray();
  }

  private static <T> List<T> select(List<T> values, IntPredicate kept) {
    return IntStream.range(0, values.size()).filter(kept).mapToObj(values::get).toList();
  }
}
