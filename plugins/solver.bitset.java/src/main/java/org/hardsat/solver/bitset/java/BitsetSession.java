package org.hardsat.solver.bitset.java;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.LiteralSweep;
import org.hardsat.solver.ModelTree;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.bitset.java.KernelSearch.Mode;
import org.hardsat.solver.internal.ParallelSearch;
import org.hardsat.solver.internal.TreeProver;
import org.jspecify.annotations.Nullable;

/**
 * A session on either kernel. A query that outgrows the kernel alone becomes a {@link LongSearch},
 * which goes on from where its budget ended if the same query comes next.
 */
public class BitsetSession implements Session, ModelTree, LiteralSweep, ParallelSearch, TreeProver {
  private static final int MAX_VARS = 2048;
  private static final int MAX_LITERALS = 1 << 18;

  /** The stated size, for help. */
  public static final String SIZE =
      "up to " + MAX_VARS + " variables and " + MAX_LITERALS + " literals";

  /** About how many times the work of a long search the kernel alone would need. */
  private static final long KERNEL_FACTOR = 2;

  /** Enough hard queries to keep look-ahead's lanes full, and so few that guesses seldom fail. */
  private static final int HARD_BATCH = 2;

  private final Formula formula;
  private final int[] literals;
  private final int[] starts;
  private final int words;
  private final Deadline deadline;
  private final KernelSearch.Starter kernel;
  private final int batchSize;
  private final boolean looksAhead;
  private final Hardness hardness;
  private boolean closed;
  private int threads = 1;
  private DoubleConsumer progress = share -> {};

  private @Nullable LongSearch<?> paused;
  private @Nullable Formula pausedOn;

  /**
   * Opens a session, if the formula {@link #fits}.
   *
   * @param looksAhead whether {@link #lookAhead} suits the formula better than a {@link CubeSearch}
   */
  public BitsetSession(
      Formula formula,
      Deadline deadline,
      KernelSearch.Starter kernel,
      int batchSize,
      boolean looksAhead) {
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
    this.looksAhead = looksAhead;
    hardness = new Hardness(formula, looksAhead);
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
    return !hardness.isHigh() ? batchSize : looksAhead ? HARD_BATCH : 1;
  }

  @Override
  public void configure(int threads, DoubleConsumer progress) {
    this.threads = threads;
    this.progress = progress;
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
      outcomes.addAll(
          solveBatch(queries.subList(from, Math.min(queries.size(), from + QueryBatch.CAPACITY))));
    }
    return outcomes;
  }

  private List<Outcome> solveBatch(List<Query> queries) {
    QueryBatch batch = batch(queries);
    if (batch.queries == 1 && paused != null && queries.get(0).applyTo(formula).equals(pausedOn)) {
      return List.of(searchAlone(queries.get(0)));
    }
    long[] report = new long[KernelSearch.HEADER + batch.queries * words];
    boolean ended = search(batch, Mode.DECIDE, 0, report);
    long nodes = report[KernelSearch.NODES] / batch.queries;
    List<Query> left = new ArrayList<>();
    for (int q = 0; q < batch.queries && !ended; q++) {
      if ((report[KernelSearch.SATISFIABLE] >>> q & 1) == 0) {
        left.add(queries.get(q).within(Math.max(0, queries.get(q).budget() - nodes)));
      }
    }
    if (ended) {
      hardness.note(nodes, batch.queries);
    } else {
      hardness.noteMoreThan(nodes);
    }
    Iterator<Outcome> later = searchAtLength(left).iterator();
    List<Outcome> outcomes = new ArrayList<>(batch.queries);
    for (int q = 0; q < batch.queries; q++) {
      int offset = KernelSearch.HEADER + q * words;
      if ((report[KernelSearch.SATISFIABLE] >>> q & 1) != 0) {
        outcomes.add(new Outcome.Satisfiable(Assignment.fromWords(formula.vars(), report, offset)));
      } else {
        outcomes.add(ended ? new Outcome.Unsatisfiable() : later.next());
      }
    }
    return outcomes;
  }

  private List<Outcome> searchAtLength(List<Query> queries) {
    if (queries.size() > 1 && looksAhead) {
      QueryBatch batch = batch(queries);
      try (LongSearch<?> search = batch.budget == 0 ? null : lookAhead(batch).orElse(null)) {
        if (search != null) {
          advance(search, batch.budget);
          hardness.note(KERNEL_FACTOR * search.spent / batch.queries, batch.queries);
          return IntStream.range(0, batch.queries).mapToObj(search::outcome).toList();
        }
      }
    }
    return queries.isEmpty() ? List.of() : queries.stream().map(this::searchAlone).toList();
  }

  private Outcome searchAlone(Query query) {
    if (query.budget() == 0) {
      return new Outcome.Unknown();
    }
    Formula asked = query.applyTo(formula);
    LongSearch<?> search = paused;
    if (search == null || !asked.equals(pausedOn)) {
      forgetPaused();
      search = start(query);
      paused = search;
      pausedOn = asked;
    }
    boolean ended = true;
    try {
      ended = advance(search, query.budget());
      if (ended) {
        hardness.note(KERNEL_FACTOR * search.spent, 1);
      }
      return search.outcome(0);
    } finally {
      if (ended) {
        forgetPaused();
      }
    }
  }

  private LongSearch<?> start(Query query) {
    return (looksAhead ? lookAhead(batch(List.of(query))) : Optional.<LongSearch<?>>empty())
        .orElseGet(
            () -> new CubeSearch(query.applyTo(formula), kernel, CubeSearch.CUBE_NODES, deadline));
  }

  /** Starts a kernel's own long search, unless it has none or the queries differ too much. */
  protected Optional<LongSearch<?>> lookAhead(QueryBatch batch) {
    return Optional.empty();
  }

  /** Runs a search on the session's threads, and returns whether it has ended. */
  protected final boolean advance(LongSearch<?> search, long budget) {
    if (!search.equals(paused)) {
      // Its tasks would keep the other threads busy.
      forgetPaused();
    }
    return search.advance(budget, threads, progress);
  }

  @Override
  public boolean prefersTree(Query query) {
    return true;
  }

  @Override
  public boolean refute(Query query, Nodes tree) {
    checkOpen();
    query.checkAgainst(formula);
    deadline.check();
    return new SplitterProof(query.applyTo(formula), tree, deadline).write();
  }

  private void forgetPaused() {
    if (paused != null) {
      paused.close();
      paused = null;
    }
  }

  @Override
  public Optional<int[]> possibleLiterals(Query query, int enough) {
    QueryBatch batch = batch(List.of(query));
    long[] report = new long[KernelSearch.HEADER + 2 * words];
    boolean ended = search(batch, Mode.SWEEP, enough, report);
    int[] wanted = QueryBatch.literalsOf(batch.member, 0);
    IntPredicate seen = literal -> KernelSearch.isStruckOff(report, words, literal);
    if (ended) {
      return Optional.of(Literals.filter(wanted, seen));
    } else if (report[KernelSearch.NODES] > batch.budget) {
      return Optional.empty();
    }
    int[] left = Literals.filter(wanted, seen.negate());
    Query unconstrained =
        query.mask().map(Query.whole()::masked).orElse(Query.whole()).assuming(query.assumptions());
    try (LongSearch<?> sweep =
        start(unconstrained).sweeping(left, enough - (wanted.length - left.length))) {
      return advance(sweep, batch.budget - report[KernelSearch.NODES])
          ? Optional.of(Literals.filter(wanted, it -> !Literals.contains(sweep.unseen(), it)))
          : Optional.empty();
    }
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

  /** Checks the queries and lays them out. */
  protected final QueryBatch batch(List<Query> queries) {
    checkOpen();
    for (Query query : queries) {
      query.checkAgainst(formula);
    }
    return new QueryBatch(formula.vars(), literals, starts, queries);
  }

  /** Returns whether the kernel alone came to the end. */
  private boolean search(QueryBatch batch, Mode mode, int enough, long[] report) {
    long budget = Math.min(batch.budget, hardness.kernelTry() * batch.queries);
    deadline.check();
    boolean ended =
        KernelSearch.toEnd(kernel.start(batch, mode, enough), budget, report, deadline::expired);
    if (!ended) {
      deadline.check();
    }
    return ended;
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
  }

  @Override
  public void close() {
    closed = true;
    forgetPaused();
  }
}
