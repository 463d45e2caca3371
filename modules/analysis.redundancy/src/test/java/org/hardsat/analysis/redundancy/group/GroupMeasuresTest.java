package org.hardsat.analysis.redundancy.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class GroupMeasuresTest {
  private static Fields measure(Formula formula, SessionFactory solver) {
    Fields row = Fields.empty();
    try (Subject subject = new Subject(formula, solver, Deadline.none())) {
      for (Measure measure :
          List.of(
              new GroupMusMeasure(), new GroupRedundancyMeasure(), new GroupRedundantMeasure())) {
        row = row.withAll(measure.measure(subject, Arguments.of(measure, ""), RandomSource.of(0)));
      }
    }
    return row;
  }

  private static int modelsWithout(Formula formula, List<Integer> groups) {
    int[] rest =
        IntStream.range(0, formula.clauses())
            .filter(c -> !groups.contains(formula.annotations().group(c)))
            .toArray();
    return BruteForce.models(formula.select(ClauseSet.of(rest))).size();
  }

  /** Brute force also solves the reduction, which has up to two more variables for each clause. */
  @Test
  void allAreThoseOfThePlainLoops() {
    RandomSource random = RandomSource.of(1);
    int[] seen = new int[2];
    for (Formula plain : SmallFormulas.sample(8, 400, 3)) {
      if (plain.clauses() > 7 || plain.vars() > 4) {
        continue;
      }
      int[] labels = new int[plain.clauses()];
      Arrays.setAll(labels, c -> 1000 * random.nextInt(5));
      Formula formula = plain.annotated(Annotations.none().withGroups(labels));
      int models = BruteForce.models(formula).size();
      List<Integer> kept = new ArrayList<>();
      List<Integer> deleted = new ArrayList<>();
      List<Integer> redundant = new ArrayList<>();
      for (int group : Arrays.stream(labels).filter(g -> g > 0).sorted().distinct().toArray()) {
        deleted.add(group);
        if (modelsWithout(formula, deleted) != models) {
          kept.add(deleted.remove(deleted.size() - 1));
        }
        if (modelsWithout(formula, List.of(group)) == models) {
          redundant.add(group);
        }
      }
      int all = kept.size() + deleted.size();
      Fields expected =
          (models == 0
                  ? Fields.of("group-mus.size", kept.size()).with("group-mus.groups", kept)
                  : Fields.empty())
              .with("group-redundancy.kept", kept.size())
              .with("group-redundancy.level", all == 0 ? null : (double) deleted.size() / all)
              .with("group-redundancy.groups", deleted)
              .with("group-redundant.size", redundant.size())
              .with("group-redundant.groups", redundant);
      for (SessionFactory solver : List.of(BruteForce.solver(), BruteForce.erratic(1))) {
        assertThat(measure(formula, solver))
            .as("%s in %s", formula, Arrays.toString(labels))
            .isEqualTo(expected);
      }
      seen[Math.min(models, 1)] += kept.isEmpty() || deleted.isEmpty() ? 0 : 1;
    }
    assertThat(Math.min(seen[0], seen[1])).isGreaterThan(10);
  }

  @Test
  void noneAppliesWithoutGroups() {
    assertThat(measure(SmallFormulas.pigeonhole(1), BruteForce.solver())).isEqualTo(Fields.empty());
  }
}
