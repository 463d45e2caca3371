package org.hardsat.solver.testkit;

import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.testkit.calls.RandomQueries;

/** Checks each part of a query on small formulas, alone and then in random call sequences. */
final class QueryChecks {
  private QueryChecks() {}

  static void oddFormulas(ConformanceTrial trial) {
    for (Formula formula : SmallFormulas.odd()) {
      trial.on(
          formula,
          referee -> {
            referee.ask(Query.whole());
            referee.ask(Query.whole().withCore());
            referee.ask(Query.whole().constrained());
            referee.ask(Query.whole().masked(ClauseSet.of()));
            calls(trial, referee, trial.rounds(20));
          });
    }
  }

  static void assumptions(ConformanceTrial trial) {
    repeat(trial, queries -> Query.whole().assuming(queries.literals(6)));
  }

  static void masks(ConformanceTrial trial) {
    repeat(trial, queries -> Query.whole().masked(queries.mask()));
  }

  static void constraints(ConformanceTrial trial) {
    repeat(trial, queries -> Query.whole().constrained(queries.literals(4)));
  }

  static void cores(ConformanceTrial trial) {
    repeat(
        trial,
        queries -> Query.whole().masked(queries.mask()).assuming(queries.literals(3)).withCore());
  }

  static void mixedCalls(ConformanceTrial trial) {
    trial.onSmallFormulas(150, referee -> calls(trial, referee, 20));
  }

  static void batches(ConformanceTrial trial) {
    for (int size : new int[] {0, 1, 2, 7, 31, 63, 64, 65, 129, 256, 257, 513, 700}) {
      int scaled = size < 8 ? size : Math.min(size, trial.rounds(size));
      for (int i = 0; i < (size < 100 ? trial.rounds(3) : 1); i++) {
        Formula formula =
            i % 2 == 0
                ? SmallFormulas.uniform(trial.random(), 16, 66, 3)
                : SmallFormulas.mixed(trial.random(), 12);
        RandomQueries queries = new RandomQueries(formula, trial.random());
        trial.on(
            formula,
            referee -> {
              referee.askAll(Stream.generate(queries::next).limit(scaled).toList());
              referee.ask(queries.next());
            });
      }
    }
  }

  static void narrowing(ConformanceTrial trial) {
    trial.onSmallFormulas(
        80,
        referee -> {
          RandomQueries queries = new RandomQueries(referee.formula(), trial.random());
          for (int step = 0; step < 20; step++) {
            if (trial.random().nextInt(step == 0 ? 2 : 5) == 0) {
              queries.narrow();
              referee.narrow(queries.always(), queries.possible());
            }
            call(trial, referee, queries);
          }
        });
    trial.onSmallFormulas(30, referee -> delete(trial, referee));
  }

  /** Makes random calls, of one query or a few. */
  static void calls(ConformanceTrial trial, Referee referee, int count) {
    RandomQueries queries = new RandomQueries(referee.formula(), trial.random());
    for (int i = 0; i < count; i++) {
      call(trial, referee, queries);
    }
  }

  private static void call(ConformanceTrial trial, Referee referee, RandomQueries queries) {
    if (trial.random().nextInt(8) == 0) {
      referee.askAll(Stream.generate(queries::next).limit(trial.random().nextInt(6)).toList());
    } else {
      referee.ask(queries.next());
    }
  }

  /** Deletes redundant clauses, narrowing after each, as the product does. */
  private static void delete(ConformanceTrial trial, Referee referee) {
    RandomQueries queries = new RandomQueries(referee.formula(), trial.random());
    ClauseSet left = ClauseSet.all(referee.formula().clauses());
    BitSet needed = new BitSet();
    for (int c : trial.random().permutation(referee.formula().clauses())) {
      if (referee.ask(queries.implies(c, left).withCore()) instanceof Outcome.Satisfiable) {
        needed.set(c);
      } else {
        left = left.without(c);
      }
      referee.narrow(ClauseSet.copyOf(needed), left);
    }
  }

  /** Asks queries of one kind, and then whether any of them has lasted. */
  private static void repeat(ConformanceTrial trial, Function<RandomQueries, Query> kind) {
    trial.onSmallFormulas(
        80,
        referee -> {
          RandomQueries queries = new RandomQueries(referee.formula(), trial.random());
          for (int i = 0; i < 10; i++) {
            referee.ask(kind.apply(queries));
          }
          referee.ask(Query.whole());
        });
  }
}
