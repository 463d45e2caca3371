package org.hardsat.solver.bitset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.bitset.java.LongSearch;
import org.hardsat.solver.bitset.java.QueryBatch;
import org.hardsat.solver.internal.TreeProver;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The conformance suite checks the leaves of its trees. */
class LookaheadSearchTest {
  private final RandomSource random = RandomSource.of(1);

  @BeforeEach
  void needsTheKernel() {
    assumeTrue(Kernel.whyUnavailable().isEmpty(), "there is no C compiler");
  }

  private static QueryBatch batch(Formula formula, List<Query> queries) {
    return new QueryBatch(formula.vars(), formula.literals(), formula.starts(), queries);
  }

  private static LookaheadSearch search(
      Formula formula, List<Query> queries, TreeProver.Nodes tree, Deadline deadline) {
    QueryBatch batch = batch(formula, queries);
    return new LookaheadSearch(batch, new GatedFormula(batch), tree, deadline);
  }

  private static List<Outcome> outcomes(Formula formula, List<Query> queries) {
    try (LookaheadSearch search = search(formula, queries, null, Deadline.none())) {
      assertThat(search.advance(Query.UNLIMITED, 1, share -> {})).isTrue();
      return IntStream.range(0, queries.size()).mapToObj(search::outcome).toList();
    }
  }

  private static int[] unseen(Formula formula, int[] literals) {
    try (LongSearch<?> sweep =
        search(formula, List.of(Query.whole()), null, Deadline.none())
            .sweeping(literals, Integer.MAX_VALUE)) {
      sweep.advance(Query.UNLIMITED, 2, share -> {});
      return sweep.unseen();
    }
  }

  private static int[] everyLiteral(Formula formula) {
    return IntStream.rangeClosed(1, formula.vars()).flatMap(v -> IntStream.of(v, -v)).toArray();
  }

  private int[] literals(Formula formula, int most) {
    return IntStream.range(0, formula.vars() == 0 ? 0 : random.nextInt(most + 1))
        .map(i -> (1 + random.nextInt(formula.vars())) * (random.nextBoolean() ? 1 : -1))
        .toArray();
  }

  private Query query(Formula formula) {
    BitSet mask = ClauseSet.all(formula.clauses()).toBitSet();
    for (int i = formula.clauses() == 0 ? 0 : random.nextInt(3); i > 0; i--) {
      mask.clear(random.nextInt(formula.clauses()));
    }
    Query query = Query.whole().masked(ClauseSet.copyOf(mask)).assuming(literals(formula, 3));
    return random.nextInt(4) == 0 ? query.constrained(literals(formula, 4)) : query;
  }

  private List<Formula> small() {
    List<Formula> formulas = new ArrayList<>(SmallFormulas.odd());
    formulas.addAll(SmallFormulas.sample(1, 200, 11));
    for (int i = 0; i < 100; i++) {
      int width = 2 + i % 7;
      formulas.add(SmallFormulas.uniform(random, 9, random.nextInt(9 << width), width));
    }
    return formulas;
  }

  @Test
  void answersBatchesAndSweepsAsBruteForceDoes() {
    for (Formula formula : small()) {
      List<Query> queries =
          Stream.generate(() -> query(formula)).limit(1 + random.nextInt(12)).toList();
      List<Outcome> outcomes = outcomes(formula, queries);
      for (int q = 0; q < queries.size(); q++) {
        Formula asked = queries.get(q).applyTo(formula);
        assertThat(outcomes.get(q).findModel().map(model -> model.satisfies(asked)))
            .isEqualTo(BruteForce.isSatisfiable(asked) ? Optional.of(true) : Optional.empty());
      }
      int[] wanted =
          IntStream.of(everyLiteral(formula)).filter(it -> random.nextInt(4) > 0).toArray();
      assertThat(unseen(formula, wanted))
          .isEqualTo(
              IntStream.of(wanted)
                  .filter(it -> !BruteForce.isSatisfiable(formula, Query.whole().assuming(it)))
                  .toArray());
    }
  }

  @Test
  void agreesWithTheKernelOnFormulasThatFillItsLanes() {
    int[] answers = new int[2];
    for (int round = 0; round < 40; round++) {
      Formula formula =
          round % 4 > 0
              ? SmallFormulas.uniform(random, 120, 480 + round, 3)
              : SmallFormulas.uniform(random, 45, 450, 4);
      try (NativeSession kernel = new NativeSession(formula, Deadline.none())) {
        List<Query> queries = Stream.generate(() -> query(formula)).limit(3).toList();
        List<Outcome> outcomes = outcomes(formula, queries);
        for (int q = 0; q < queries.size(); q++) {
          Formula asked = queries.get(q).applyTo(formula);
          try (NativeSession fresh = new NativeSession(asked, Deadline.none())) {
            assertThat(outcomes.get(q).findModel().map(model -> model.satisfies(asked)))
                .isEqualTo(fresh.solve(Query.whole()).findModel().map(model -> true));
          }
          answers[outcomes.get(q) instanceof Outcome.Satisfiable ? 1 : 0]++;
        }
        int[] all = everyLiteral(formula);
        int[] possible =
            kernel.possibleLiterals(Query.whole().constrained(all), all.length).orElseThrow();
        assertThat(IntStream.concat(IntStream.of(possible), IntStream.of(unseen(formula, all))))
            .containsExactlyInAnyOrderElementsOf(IntStream.of(all).boxed().toList());
      }
    }
    assertThat(answers).doesNotContain(0);
  }

  @Test
  void aTreeOfManyTasksIsWholeAndTheSameOnAnyThreadsAndInAnyPieces() {
    Formula formula = SmallFormulas.uniform(random, 280, 1240, 3);
    List<int[]> trees = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      IntStream.Builder tree = IntStream.builder();
      List<Double> shares = new ArrayList<>();
      TreeProver.Nodes nodes = (buffer, count) -> IntStream.of(buffer).limit(count).forEach(tree);
      try (LookaheadSearch search =
          search(formula, List.of(Query.whole()), nodes, Deadline.none())) {
        while (!search.advance(threads == 1 ? Query.UNLIMITED : 9000, threads, shares::add)) {
          assertThat(search.outcome(0)).isNotInstanceOf(Outcome.Satisfiable.class);
        }
        assertThat(search.outcome(0)).isEqualTo(new Outcome.Unsatisfiable());
      }
      assertThat(shares).isSorted().endsWith(1.0).anyMatch(share -> share > 0 && share < 1);
      trees.add(tree.build().toArray());
    }
    assertThat(trees.get(1)).isEqualTo(trees.get(0));
    assertThat(IntStream.of(trees.get(0)).map(node -> node == 0 ? 1 : -1).sum()).isEqualTo(1);
  }

  @Test
  void findsAModelAtTheLargestSize() {
    Formula formula = SmallFormulas.uniform(random, 2048, 4000, 3);
    Outcome outcome = outcomes(formula, List.of(Query.whole())).get(0);
    assertThat(outcome.findModel().orElseThrow().satisfies(formula)).isTrue();
  }

  @Test
  void queriesThatDifferInTooManyWaysAreAskedOneByOne() {
    Formula formula = SmallFormulas.uniform(random, 230, 1150, 3);
    List<Query> queries = new ArrayList<>();
    for (int q = 0; q < 9; q++) {
      BitSet mask = new BitSet();
      IntStream.range(0, 1150).filter(c -> random.nextInt(3) > 0).forEach(mask::set);
      queries.add(Query.whole().masked(ClauseSet.copyOf(mask)));
    }
    assertThat(new GatedFormula(batch(formula, queries)).fits()).isFalse();
    try (NativeSession session = new NativeSession(formula, Deadline.none())) {
      List<Outcome> outcomes = session.solveAll(queries);
      for (int q = 0; q < queries.size(); q++) {
        Formula asked = queries.get(q).applyTo(formula);
        assertThat(outcomes.get(q).findModel().orElseThrow().satisfies(asked)).isTrue();
      }
    }
  }

  @Test
  void theDeadlineEndsItOnEveryThread() {
    Formula hopeless = SmallFormulas.uniform(random, 700, 3100, 3);
    Deadline soon = Deadline.after(Duration.ofMillis(200));
    try (LookaheadSearch search = search(hopeless, List.of(Query.whole()), null, soon)) {
      assertThatThrownBy(() -> search.advance(Query.UNLIMITED, 3, share -> {}))
          .isInstanceOf(DeadlineException.class);
    }
  }
}
