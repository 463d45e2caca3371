package org.hardsat.analysis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hardsat.analysis.Measure;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.extension.Fields;
import org.hardsat.solver.LocalSearch.Plan;
import org.hardsat.solver.LocalSearch.Strategy;
import org.hardsat.solver.ModelTree;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class HdnsMeasureTest {
  private static final Measure HDNS = new HdnsMeasure();

  @Test
  void bothMethodsFindTheNearestModel() {
    RandomSource random = RandomSource.of(5);
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(5, 300, 12));
    for (int i = 0; i < 30; i++) {
      formulas.add(SmallFormulas.uniform(random, 18, 30 + 2 * i, 3));
    }
    for (Formula given : formulas) {
      PlainFormula plain = PlainFormula.of(given, Deadline.none());
      Formula formula = plain.formula();
      List<Assignment> models = BruteForce.models(formula);
      ModelTree tree =
          new DpllModelTree(IndexedFormula.of(formula, Deadline.none()), Deadline.none());
      ModelCubes all = new ModelCubes(tree, formula.vars(), Integer.MAX_VALUE);
      assertThat(all.complete()).isTrue();
      assertThat(all.unsatisfiable()).isEqualTo(models.isEmpty());
      if (models.isEmpty()) {
        continue;
      }
      ModelCubes first = new ModelCubes(tree, formula.vars(), 1);
      assertThat(first.complete()).isFalse();
      NearestModel search = new NearestModel(plain.propagator(Deadline.none()));
      for (int i = 0; i < 10; i++) {
        long[] point = Assignment.of(formula.vars(), v -> random.nextBoolean()).words();
        int expected = distance(point, models);
        assertThat(all.distance(point)).as("%s", formula).isEqualTo(expected);
        assertThat(search.distance(point, first.distance(point)))
            .as("%s", formula)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void measuresFromWhereTheRunsStop() {
    Formula formula = SmallFormulas.uniform(RandomSource.of(6), 25, 95, 3);
    List<Assignment> models = BruteForce.models(formula);
    Plan plan = new Plan(Strategy.SKC, 0.55, 1000, 1000, 3);
    RandomSource seeds = RandomSource.of(1);
    List<LiteralWalk> runs =
        Stream.generate(() -> new LiteralWalk(formula, plan, seeds.nextLong())).limit(31).toList();
    Fields fields = Measuring.of(HDNS, "runs=31,unsatisfied=3", formula);
    assertThat(Measuring.number(fields, "hdns.mean"))
        .isEqualTo(runs.stream().mapToInt(run -> distance(run.at.words(), models)).sum() / 31.0);
    assertThat(Measuring.number(fields, "hdns.flips"))
        .isEqualTo(runs.stream().mapToDouble(run -> (double) run.length).sorted().toArray()[15]);
  }

  @Test
  void appliesToSatisfiableFormulasOnAnySolver() {
    for (Formula formula : SmallFormulas.sample(7, 100, 10)) {
      Fields fields = Measuring.of(HDNS, "runs=10", formula);
      assertThat(fields.get("hdns.mean").isPresent()).isEqualTo(BruteForce.isSatisfiable(formula));
      assertThat(Measuring.of(HDNS, "runs=10", formula, BruteForce.erratic(7), Deadline.none()))
          .isEqualTo(fields);
    }
  }

  @Test
  void copesWithMoreModelsThanItLists() {
    // Of these 3^70 models in 2^70 cubes, the nearest is one flip away for each false clause.
    Formula.Builder pairs = Formula.builder(0);
    for (int v = 1; v < 140; v += 2) {
      pairs.add(v, v + 1);
    }
    assertThat(Measuring.of(HDNS, "runs=20", pairs.build()).get("hdns.mean")).contains(5.0);
  }

  private static int distance(long[] point, List<Assignment> models) {
    return models.stream()
        .mapToInt(model -> Long.bitCount(model.words()[0] ^ point[0]))
        .min()
        .orElseThrow();
  }
}
