package org.hardsat.solver.testkit;

import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Query;
import org.hardsat.solver.testkit.calls.RandomQueries;

/** Checks formulas that are too large for a truth table, and built to have known answers. */
final class SizeChecks {
  /** Counts on either side of a machine word, and of vectors of 4, 8 and 16 words. */
  private static final int[] BOUNDARIES = {
    63, 64, 65, 127, 128, 129, 255, 256, 257, 511, 512, 513, 1023, 1024, 1025
  };

  private SizeChecks() {}

  static void wideClauses(ConformanceTrial trial) {
    RandomSource random = trial.random();
    for (int width : new int[] {4, 8, 9, 16, 17, 33, 64, 65, 130, 255, 256, 300}) {
      int[] wide = SmallFormulas.clause(random, width + 2, width);
      int[] repeated = IntStream.range(0, width).map(i -> wide[i % 2]).toArray();
      trial.on(
          Formula.of(width + 2, wide),
          referee -> {
            referee.ask(Query.whole().assuming(negation(wide, -1)).withCore());
            referee.ask(Query.whole().assuming(negation(wide, random.nextInt(width))));
            referee.ask(Query.whole().assuming(negation(wide, width - 1)));
          });
      trial.on(
          Formula.of(width + 2, repeated),
          referee -> {
            referee.ask(Query.whole().assuming(-wide[0]));
            referee.ask(Query.whole().assuming(negation(wide, -1)).masked(ClauseSet.of()));
            referee.ask(Query.whole().assuming(negation(wide, 0)).constrained(wide));
          });
    }
    for (int i = 0; i < trial.rounds(6); i++) {
      int width = 4 + i % 3;
      Formula dense = SmallFormulas.uniform(random, 10, 6 << width, width);
      trial.on(dense, referee -> QueryChecks.calls(trial, referee, 10));
    }
  }

  static void wordBoundaries(ConformanceTrial trial) {
    RandomSource random = trial.random();
    for (int boundary : BOUNDARIES) {
      padded(trial, boundary, boundary + 30 + random.nextInt(boundary));
      padded(trial, 12 + random.nextInt(boundary / 4), boundary);
    }
  }

  static void midSize(ConformanceTrial trial) {
    RandomSource random = trial.random();
    for (int i = 0; i < trial.rounds(6); i++) {
      Formula threshold = SmallFormulas.uniform(random, 45, 190, 3);
      trial.on(threshold, referee -> QueryChecks.calls(trial, referee, 8));
      Formula planted = planted(random, 100 + 10 * (i % 4));
      trial.on(planted, referee -> referee.knowing(query -> true).ask(Query.whole()));
    }
    Formula minimal = SmallFormulas.pigeonhole(6);
    ClauseSet all = ClauseSet.all(minimal.clauses());
    trial.on(
        minimal,
        bruteForce -> {
          Referee referee = bruteForce.knowing(query -> !query.mask().orElse(all).equals(all));
          referee.ask(Query.whole());
          referee.ask(Query.whole().withCore());
          referee.askAll(
              IntStream.of(random.permutation(minimal.clauses()))
                  .limit(trial.rounds(minimal.clauses()))
                  .mapToObj(c -> Query.whole().masked(all.without(c)))
                  .toList());
        });
  }

  static void longAndSparse(ConformanceTrial trial) {
    padded(trial, 5_000, 6_000);
    Formula small = SmallFormulas.uniform(trial.random(), 6, 20, 3);
    PaddedFormula sparse = new PaddedFormula(small, 100_000, 30, trial.random());
    ask(trial, small, sparse, 3);
  }

  private static void padded(ConformanceTrial trial, int vars, int clauses) {
    Formula small = SmallFormulas.uniform(trial.random(), 7, 28, 3);
    ask(trial, small, new PaddedFormula(small, vars, clauses, trial.random()), trial.rounds(12));
  }

  private static void ask(ConformanceTrial trial, Formula small, PaddedFormula padded, int count) {
    RandomQueries queries = new RandomQueries(small, trial.random());
    trial.on(
        padded.formula(),
        bruteForce -> {
          Referee referee = bruteForce.knowing(padded::hasModel);
          referee.ask(padded.enlarge(queries.implies(0, ClauseSet.all(small.clauses()))));
          referee.askAll(
              IntStream.range(0, count).mapToObj(i -> padded.enlarge(queries.next())).toList());
        });
  }

  /** Returns random 3-SAT near the threshold, of clauses that a hidden assignment satisfies. */
  private static Formula planted(RandomSource random, int vars) {
    Assignment hidden = Assignment.of(vars, v -> random.nextBoolean());
    Formula.Builder formula = Formula.builder(vars);
    while (formula.clauses() < vars * 9 / 2) {
      int[] clause = SmallFormulas.clause(random, vars, 3);
      if (IntStream.of(clause).anyMatch(hidden::isTrue)) {
        formula.add(clause);
      }
    }
    return formula.build();
  }

  /** Returns the negations of all literals but the one at a place. */
  private static int[] negation(int[] clause, int spared) {
    return IntStream.range(0, clause.length)
        .filter(i -> i != spared)
        .map(i -> -clause[i])
        .toArray();
  }
}
