package org.hardsat.solver.testkit.calls;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Query;

/**
 * Writes and reads a call as one line, such as {@code solve assume 1 -4 mask 2 3 core}. Clauses are
 * numbered from 1, as a reader of the file counts them.
 */
public final class CallText {
  private final Deque<String> words;
  private final Formula formula;

  private CallText(String line, Formula formula) {
    words = new ArrayDeque<>(Arrays.asList(line.strip().split("\\s+", -1)));
    this.formula = formula;
  }

  /** Returns the line of a call. */
  public static String of(SolverCall call) {
    if (call instanceof SolverCall.Narrow to) {
      return "narrow always" + numbers(to.always()) + " possible" + numbers(to.possible());
    } else if (call instanceof SolverCall.Add add) {
      return "add" + numbers(add.clauses());
    } else if (call instanceof SolverCall.Failed) {
      return "failed";
    }
    List<String> parts = new ArrayList<>();
    if (call instanceof SolverCall.SolveAll) {
      parts.add("batch");
    }
    call.queries().forEach(query -> parts.add(of(query)));
    return String.join(" ", parts);
  }

  private static String of(Query query) {
    int[] assumptions = query.assumptions();
    return "solve"
        + (assumptions.length == 0 ? "" : " assume" + numbers(IntStream.of(assumptions)))
        + query.mask().map(mask -> " mask" + numbers(mask)).orElse("")
        + query.constraint().map(own -> " constrain" + numbers(IntStream.of(own))).orElse("")
        + (query.wantsCore() ? " core" : "")
        + (query.budget() == Query.UNLIMITED ? "" : " budget " + query.budget());
  }

  private static String numbers(ClauseSet clauses) {
    return numbers(clauses.stream().map(c -> c + 1));
  }

  private static String numbers(IntStream values) {
    return values.mapToObj(value -> " " + value).collect(Collectors.joining());
  }

  /**
   * Reads the line of a call about a formula.
   *
   * @throws IllegalArgumentException with the cause, if it is none
   */
  public static SolverCall parse(String line, Formula formula) {
    CallText text = new CallText(line, formula);
    SolverCall call = text.call();
    if (!text.words.isEmpty()) {
      throw text.unexpected();
    }
    return call;
  }

  private SolverCall call() {
    if (take("solve")) {
      return new SolverCall.Solve(query());
    } else if (take("batch")) {
      List<Query> batch = new ArrayList<>();
      while (take("solve")) {
        batch.add(query());
      }
      return new SolverCall.SolveAll(batch);
    } else if (take("add")) {
      return new SolverCall.Add(clauses());
    } else if (take("failed")) {
      return new SolverCall.Failed();
    } else if (take("narrow") && take("always")) {
      ClauseSet always = clauses();
      if (take("possible")) {
        return new SolverCall.Narrow(always, clauses());
      }
    }
    throw unexpected();
  }

  private Query query() {
    Query query = Query.whole();
    query = take("assume") ? query.assuming(integers()) : query;
    query = take("mask") ? query.masked(clauses()) : query;
    query = take("constrain") ? query.constrained(integers()) : query;
    query = take("core") ? query.withCore() : query;
    if (take("budget")) {
      if (!nextIs("\\d{1,19}")) {
        throw unexpected();
      }
      query = query.within(Long.parseLong(words.remove()));
    }
    query.checkAgainst(formula);
    return query;
  }

  private ClauseSet clauses() {
    int[] numbers = integers();
    for (int number : numbers) {
      if (number < 1 || number > formula.clauses()) {
        throw new IllegalArgumentException("there is no clause " + number);
      }
    }
    return ClauseSet.of(IntStream.of(numbers).map(number -> number - 1).toArray());
  }

  private int[] integers() {
    IntStream.Builder values = IntStream.builder();
    while (nextIs("-?\\d{1,9}")) {
      values.add(Integer.parseInt(words.remove()));
    }
    return values.build().toArray();
  }

  private boolean nextIs(String pattern) {
    return !words.isEmpty() && words.element().matches(pattern);
  }

  private boolean take(String word) {
    return word.equals(words.peek()) && words.remove(word);
  }

  private IllegalArgumentException unexpected() {
    return new IllegalArgumentException(
        words.isEmpty() ? "it ends too soon" : "'" + words.element() + "' is not expected");
  }
}
