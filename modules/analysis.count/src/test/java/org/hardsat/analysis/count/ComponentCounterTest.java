package org.hardsat.analysis.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.hardsat.analysis.count.ComponentCache.ComponentModels;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

/** The search alone, on formulas that no simplifier has made easy. */
class ComponentCounterTest {
  private static final int ROUNDS = Integer.getInteger("hardsat.fuzz", 1);

  private static CountingProblem problem(Formula formula, boolean marginals) {
    IndexedFormula indexed = IndexedFormula.of(formula, Deadline.none());
    assertThat(indexed.vars).isEqualTo(formula.vars());
    CountingProblem problem = new CountingProblem(indexed, marginals, Deadline.none());
    return problem.renumbered(problem.present());
  }

  /** Counts with the weight 2 for each literal, which keeps truth tables out of it. */
  private static BigInteger searched(Formula formula, double[] priorities, long cacheBytes) {
    CountingProblem problem = problem(formula, false);
    Arrays.fill(problem.weights, BigInteger.TWO);
    return new ComponentCounter(problem, priorities, cacheBytes)
        .count(0)
        .models()
        .shiftRight(formula.vars());
  }

  /** Returns dense groups of variables, which a few others join and may leave without a model. */
  private static Formula groups(RandomSource random, int joints, int groups, int size) {
    Formula.Builder formula = Formula.builder(joints + groups * size);
    for (int c = 0; c < groups * size * 5; c++) {
      int first = joints + c % groups * size;
      int[] clause = SmallFormulas.uniform(random, size, 1, 3).clause(0);
      int[] joined = new int[3 + random.nextInt(2)];
      for (int i = 0; i < joined.length; i++) {
        joined[i] =
            i < 3
                ? clause[i] + Integer.signum(clause[i]) * first
                : (1 + c / groups % joints) * (random.nextBoolean() ? 1 : -1);
      }
      formula.add(joined);
    }
    return formula.build();
  }

  @Test
  void equalsBruteForceInAnyOrderAndMemory() {
    RandomSource random = RandomSource.of(1);
    for (int round = 0; round < 150 * ROUNDS; round++) {
      Formula formula = groups(random, 4, 3, 5);
      double[] priorities = new double[formula.vars() + 1];
      Arrays.setAll(priorities, v -> random.nextInt(v <= 4 ? 300 : 100));
      assertThat(searched(formula, priorities, round % 3 == 0 ? 2_000 : 1 << 20))
          .as("%s", formula)
          .isEqualTo(BruteForce.models(formula).size());
    }
  }

  @Test
  void takesBackWhatWasCountedBesideAPartWithNoModel() {
    // With 1 true, a search shows that 5 and 6 have no values. The part 2, 3, 4 comes before them.
    Formula.Builder formula = Formula.builder(6).add(2, 3).add(3, 4);
    formula.add(-1, 5, 6).add(-1, 5, -6).add(-1, -5, 6).add(-1, -5, -6);
    CountingProblem problem = problem(formula.build(), false);
    Arrays.fill(problem.weights, BigInteger.TWO);
    ComponentCounter counter =
        new ComponentCounter(problem, new double[] {0, 100, 0, 0, 0, 0, 0}, 1 << 20);
    int[] implied = {Literals.code(-1), Literals.code(-2), Literals.code(-3)};
    counter.trail.attach(problem.clauses.length, implied);
    assertThat(counter.count(0).models().shiftRight(6)).isEqualTo(5 * 4);
  }

  @Test
  void forgetsLearnedClausesWithoutHarm() {
    // The pigeons need places only if the last variable is true, and many conflicts rule that out.
    Formula pigeons = SmallFormulas.pigeonhole(6);
    int last = pigeons.vars() + 1;
    Formula.Builder formula = Formula.builder(last);
    for (int c = 0; c < pigeons.clauses(); c++) {
      int[] clause = Arrays.copyOf(pigeons.clause(c), pigeons.width(c) + 1);
      clause[clause.length - 1] = -last;
      formula.add(clause);
    }
    assertThat(searched(formula.build(), new double[last + 1], 10_000))
        .isEqualTo(BigInteger.TWO.pow(pigeons.vars()));
  }

  @Test
  void marginalsEqualBruteForceInACacheOfAnySize() {
    RandomSource random = RandomSource.of(2);
    for (int round = 0; round < 30 * ROUNDS; round++) {
      Formula formula = SmallFormulas.uniform(random, 24, 75 + round % 30, 3);
      List<Assignment> models = BruteForce.models(formula);
      ComponentModels counts =
          new ComponentCounter(problem(formula, true), new double[25], 100L << round % 12).count(0);
      assertThat(counts.models()).isEqualTo(models.size());
      for (int i = 0; i < formula.vars(); i++) {
        int variable = i + 1;
        assertThat(counts.trueIn()[i])
            .isEqualTo(models.stream().filter(model -> model.isTrue(variable)).count());
      }
    }
  }

  @Test
  void theCacheGivesBackWhatItHoldsOrNothing() {
    RandomSource random = RandomSource.of(3);
    for (int bytes : new int[] {0, 1_000, 30_000, 1 << 20}) {
      ComponentCache cache = new ComponentCache(bytes);
      BigInteger[] numbers = new BigInteger[3_000];
      long mark = 0;
      for (int key = 0; key < numbers.length; key++) {
        mark = key == 2_900 ? cache.mark() : mark;
        numbers[key] = BigInteger.valueOf(random.nextInt(9) - 4).shiftLeft(random.nextInt(200));
        BigInteger[] trueIn = {numbers[key].not()};
        cache.put(new long[] {key}, 0, 1, new ComponentModels(numbers[key], trueIn));
      }
      cache.forgetSince(mark);
      int held = 0;
      for (int key = numbers.length - 1; key >= 0; key--) {
        ComponentModels counts = cache.get(new long[] {key}, 0, 1);
        if (counts != null) {
          assertThat(key).isLessThan(2_900);
          assertThat(counts.models()).isEqualTo(numbers[key]);
          assertThat(counts.trueIn()).containsExactly(numbers[key].not());
          held++;
        }
      }
      assertThat(held).isBetween(bytes == 1 << 20 ? 2_900 : bytes / 300 - 3, bytes / 40);
    }
  }
}
