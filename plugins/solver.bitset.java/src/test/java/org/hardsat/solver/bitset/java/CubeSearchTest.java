package org.hardsat.solver.bitset.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class CubeSearchTest {
  private final RandomSource random = RandomSource.of(1);

  private static CubeSearch search(Formula formula, long cubeNodes) {
    return new CubeSearch(formula, LaneSearch::new, cubeNodes, Deadline.none());
  }

  private static int[] everyLiteral(Formula formula) {
    return IntStream.rangeClosed(1, formula.vars()).flatMap(v -> IntStream.of(v, -v)).toArray();
  }

  /** Clauses of mixed widths near the threshold, with repeats, tautologies and unused variables. */
  private Formula odd() {
    int vars = 1 + random.nextInt(12);
    Formula.Builder formula = Formula.builder(vars + random.nextInt(2));
    for (int c = random.nextInt(7 * vars); c > 0; c--) {
      int[] clause = new int[random.nextInt(60) == 0 ? random.nextInt(3) : 3 + random.nextInt(3)];
      for (int i = 0; i < clause.length; i++) {
        clause[i] = (1 + random.nextInt(vars)) * (random.nextBoolean() ? 1 : -1);
      }
      formula.add(clause);
    }
    return formula.build();
  }

  @Test
  void decidesAndSweepsAsBruteForceDoes() {
    for (int round = 0; round < 600; round++) {
      Formula formula = odd();
      long cubeNodes = 1L << random.nextInt(5);
      try (CubeSearch deciding = search(formula, cubeNodes);
          LongSearch<?> sweeping =
              search(formula, cubeNodes).sweeping(everyLiteral(formula), Integer.MAX_VALUE)) {
        assertThat(deciding.advance(Query.UNLIMITED, 1, share -> {})).isTrue();
        assertThat(deciding.outcome(0).findModel().map(model -> model.satisfies(formula)))
            .isEqualTo(BruteForce.isSatisfiable(formula) ? Optional.of(true) : Optional.empty());
        assertThat(sweeping.advance(Query.UNLIMITED, 1, share -> {})).isTrue();
        assertThat(sweeping.unseen())
            .isEqualTo(
                IntStream.of(everyLiteral(formula))
                    .filter(it -> !BruteForce.isSatisfiable(formula, Query.whole().assuming(it)))
                    .toArray());
      }
    }
  }

  @Test
  void agreesWithTheKernelAloneOnAnyThreadsAndInAnyPieces() {
    int[] answers = new int[2];
    for (int round = 0; round < 24; round++) {
      Formula formula =
          round % 2 == 0
              ? SmallFormulas.uniform(random, 110, 472, 3)
              : SmallFormulas.uniform(random, 32, 685, 5);
      BitsetSession alone = new BitsetSession(formula, Deadline.none(), LaneSearch::new, 8, false);
      List<Optional<Assignment>> models = new ArrayList<>();
      for (int threads : new int[] {1, 3}) {
        List<Double> shares = new ArrayList<>();
        try (CubeSearch search = search(formula, 8)) {
          long piece = threads == 1 ? Query.UNLIMITED : 900;
          boolean ended = false;
          while (!ended) {
            ended = search.advance(piece, threads, shares::add);
          }
          models.add(search.outcome(0).findModel());
          assertThat(shares).isSorted();
          assertThat(
                  search.outcome(0).findModel().isPresent() || shares.get(shares.size() - 1) == 1)
              .isTrue();
        }
      }
      assertThat(models.get(1)).isEqualTo(models.get(0));
      assertThat(models.get(0).map(model -> model.satisfies(formula)))
          .isEqualTo(alone.solve(Query.whole()).findModel().map(model -> true));
      answers[models.get(0).isPresent() ? 1 : 0]++;

      try (LongSearch<?> sweep =
          search(formula, 8).sweeping(everyLiteral(formula), Integer.MAX_VALUE)) {
        sweep.advance(Query.UNLIMITED, 2, share -> {});
        int[] possible =
            alone
                .possibleLiterals(
                    Query.whole().constrained(everyLiteral(formula)), Integer.MAX_VALUE)
                .orElseThrow();
        assertThat(IntStream.concat(IntStream.of(possible), IntStream.of(sweep.unseen())).toArray())
            .containsExactlyInAnyOrder(everyLiteral(formula));
      }
    }
    assertThat(answers).doesNotContain(0);
  }

  @Test
  void aSessionGoesOnWithTheSameQueryAndStartsAnewWithAnother() {
    Formula formula = SmallFormulas.uniform(random, 260, 1130, 3);
    BitsetSession session = new BitsetSession(formula, Deadline.none(), LaneSearch::new, 8, false);
    List<Double> shares = new ArrayList<>();
    session.configure(1, shares::add);
    Query limited = Query.whole().within(70_000);
    assertThat(session.solve(limited)).isEqualTo(new Outcome.Unknown());
    ClauseSet few = ClauseSet.all(900);
    assertThat(
            session
                .solve(Query.whole().masked(few))
                .findModel()
                .orElseThrow()
                .satisfies(formula.select(few)))
        .isTrue();
    Outcome outcome = new Outcome.Unknown();
    for (int turn = 0; turn < 100 && outcome instanceof Outcome.Unknown; turn++) {
      outcome = session.solve(limited);
    }
    assertThat(outcome).isNotEqualTo(new Outcome.Unknown());
    assertThat(shares).isNotEmpty();
  }

  @Test
  void theDeadlineEndsItOnEveryThread() {
    Formula hopeless = SmallFormulas.uniform(random, 700, 3100, 3);
    Deadline soon = Deadline.after(Duration.ofMillis(300));
    assertThatThrownBy(
            () -> {
              try (CubeSearch search = new CubeSearch(hopeless, LaneSearch::new, 6000, soon)) {
                search.advance(Query.UNLIMITED, 3, share -> {});
              }
            })
        .isInstanceOf(DeadlineException.class);
  }
}
