package org.hardsat.analysis.space.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hardsat.analysis.space.Samples.value;

import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.analysis.space.Reference;
import org.hardsat.analysis.space.Samples;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class GraphMeasuresTest {

  private static List<Formula> graphs() {
    List<Formula> formulas = Samples.upTo(8, 100);
    RandomSource random = RandomSource.of(2);
    for (int i = 0; i < 120; i++) {
      int width = 2 + i % 2;
      formulas.add(
          SmallFormulas.uniform(
              random, 13, (width == 2 ? 14 : 5) + i / (width == 2 ? 2 : 6), width));
    }
    return formulas;
  }

  @Test
  void cutsetEqualsItsDefinition() {
    for (Formula formula : graphs()) {
      Samples.check(new Cutset(), "", formula, new Reference(formula).cutset(1));
      Samples.check(new Cutset(), "multigraph=true,", formula, new Reference(formula).cutset(2));
    }
  }

  @Test
  void treewidthEqualsItsDefinition() {
    for (Formula formula : graphs()) {
      int width = new Reference(formula).treewidth();
      Samples.check(new Treewidth(), "", formula, width);
      if (width > 0) {
        Pacer pacer = new Pacer(Deadline.none());
        int[][] graph =
            VariableGraph.of(VariableGraph.index(formula, Deadline.none()), 1, pacer).orElseThrow();
        assertThat(SmallTreewidth.isAtMost(graph, width, pacer)).isTrue();
        assertThat(SmallTreewidth.isAtMost(graph, width - 1, pacer)).isFalse();
      }
    }
  }

  @Test
  void oneLongClauseNeedsNoGraph() {
    Formula formula = Formula.of(0, IntStream.rangeClosed(1, 100_000).toArray());
    assertThat(value(new Treewidth(), "", formula)).isEqualTo(99_999);
    assertThat(value(new Cutset(), "", formula)).isEqualTo(99_998);
  }
}
