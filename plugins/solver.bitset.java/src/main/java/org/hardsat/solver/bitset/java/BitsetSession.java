package org.hardsat.solver.bitset.java;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.LiteralSweep;
import org.hardsat.solver.ModelTree;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.bitset.java.KernelSearch.Mode;

/** A session on either kernel. Neither keeps anything between searches, so nor does this. */
public class BitsetSession implements Session, ModelTree, LiteralSweep {
  private static final int MAX_VARS = 2048;
  private static final int MAX_LITERALS = 1 << 18;

  /** The stated size, for help. */
  public static final String SIZE =
      "up to " + MAX_VARS + " variables and " + MAX_LITERALS + " literals";

  private final Formula formula;
  private final int[] literals;
  private final int[] starts;
  private final int words;
  private final Deadline deadline;
  private final KernelSearch.Starter kernel;
  private final int batchSize;
  private boolean closed;

  /** Opens a session, if the formula {@link #fits}. */
  public BitsetSession(
      Formula formula, Deadline deadline, KernelSearch.Starter kernel, int batchSize) {
    if (!fits(formula)) {
      throw new HardsatException(
          "the bit-set solvers take "
              + SIZE
              + ", and this formula has "
              + formula.vars()
              + " and "
              + formula.length()
              + "; use Builder.solver(\"auto\")");
    }
    this.formula = formula;
    this.literals = formula.literals();
    this.starts = formula.starts();
    this.words = Assignment.wordsFor(formula.vars());
    this.deadline = deadline;
    this.kernel = kernel;
    this.batchSize = batchSize;
  }

  /** Returns whether a formula is within the stated size, which bounds a search's memory. */
  public static boolean fits(Formula formula) {
    return formula.vars() <= MAX_VARS
        && formula.length() <= MAX_LITERALS
        && formula.clauses() <= MAX_LITERALS;
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public int batchSize() {
    return batchSize;
  }

  @Override
  public Outcome solve(Query query) {
    return solveAll(List.of(query)).get(0);
  }

  @Override
  public List<Outcome> solveAll(List<Query> queries) {
    checkOpen();
    List<Outcome> outcomes = new ArrayList<>(queries.size());
    for (int from = 0; from < queries.size(); from += QueryBatch.CAPACITY) {
      QueryBatch batch =
          batch(queries.subList(from, Math.min(queries.size(), from + QueryBatch.CAPACITY)));
      long[] report = new long[KernelSearch.HEADER + batch.queries * words];
      boolean ended = search(batch, Mode.DECIDE, 0, report);
      for (int q = 0; q < batch.queries; q++) {
        if ((report[KernelSearch.SATISFIABLE] >>> q & 1) != 0) {
          int offset = KernelSearch.HEADER + q * words;
          outcomes.add(
              new Outcome.Satisfiable(Assignment.fromWords(formula.vars(), report, offset)));
        } else {
          outcomes.add(ended ? new Outcome.Unsatisfiable() : new Outcome.Unknown());
        }
      }
    }
    return outcomes;
  }

  @Override
  public Optional<int[]> possibleLiterals(Query query, int enough) {
    QueryBatch batch = batch(List.of(query));
    long[] report = new long[KernelSearch.HEADER + 2 * words];
    if (!search(batch, Mode.SWEEP, enough, report)) {
      return Optional.empty();
    }
    int[] possible = new int[batch.member.length];
    int count = 0;
    for (int code = 2; code < possible.length; code++) {
      int v = code / 2;
      long left = report[KernelSearch.HEADER + code % 2 * words + v / 64] >>> v;
      if ((batch.member[code] & ~left & 1) != 0) {
        possible[count++] = code % 2 == 0 ? v : -v;
      }
    }
    return Optional.of(Arrays.copyOf(possible, count));
  }

  @Override
  public boolean visitModels(Visitor visitor) {
    long[] report = new long[KernelSearch.HEADER + 2 * words * KernelSearch.MAX_CUBES];
    long[] assigned = new long[words];
    long[] values = new long[words];
    try (KernelSearch search = kernel.start(batch(List.of(Query.whole())), Mode.ENUMERATE, 0)) {
      for (boolean ended = false; !ended; ) {
        deadline.check();
        ended = search.run(Query.UNLIMITED, report);
        for (int cube = 0; cube < report[KernelSearch.CUBES]; cube++) {
          int offset = KernelSearch.HEADER + 2 * words * cube;
          for (int w = 0; w < words; w++) {
            values[w] = report[offset + words + w];
            assigned[w] = report[offset + w] | values[w];
          }
          if (!visitor.visit(assigned, values)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private QueryBatch batch(List<Query> queries) {
    checkOpen();
    for (Query query : queries) {
      query.checkAgainst(formula);
    }
    return new QueryBatch(formula.vars(), literals, starts, queries);
  }

  /** Returns whether the search ended within its budget. */
  private boolean search(QueryBatch batch, Mode mode, int enough, long[] report) {
    try (KernelSearch search = kernel.start(batch, mode, enough)) {
      do {
        deadline.check();
        if (search.run(batch.budget, report)) {
          return true;
        }
      } while (report[KernelSearch.NODES] <= batch.budget);
      return false;
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
