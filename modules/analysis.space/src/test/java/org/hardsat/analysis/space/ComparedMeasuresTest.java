package org.hardsat.analysis.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hardsat.analysis.space.Samples.allow;
import static org.hardsat.analysis.space.Samples.measure;
import static org.hardsat.analysis.space.Samples.number;
import static org.hardsat.analysis.space.Samples.value;

import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.analysis.Measure;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Fields;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class ComparedMeasuresTest {
  private static void check(Measure measure, String arguments, Formula formula, int expected) {
    assertThat(value(measure, arguments + "budget=1e9", formula))
        .as("%s", formula)
        .isEqualTo(expected);
    for (int pacer = 1; pacer < 100_000; pacer *= 5) {
      Fields fields = measure(measure, arguments + "budget=" + pacer, formula);
      assertThat(allow(fields, measure.id(), expected)).as("%s of %s", fields, formula).isTrue();
    }
  }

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
  void backdoorEqualsItsDefinition() {
    for (Formula formula : Samples.upTo(9, 120)) {
      check(new Backdoor(), "", formula, new Reference(formula).backdoor());
    }
  }

  @Test
  void cutsetEqualsItsDefinition() {
    for (Formula formula : graphs()) {
      check(new Cutset(), "", formula, new Reference(formula).cutset(1));
      check(new Cutset(), "multigraph=true,", formula, new Reference(formula).cutset(2));
    }
  }

  @Test
  void treewidthEqualsItsDefinition() {
    for (Formula formula : graphs()) {
      int width = new Reference(formula).treewidth();
      check(new Treewidth(), "", formula, width);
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
  void theInputsOfACircuitAreABackdoorTooLargeToEnumerate() {
    RandomSource random = RandomSource.of(5);
    Formula.Builder circuit = Formula.builder(0);
    for (int gate = 61; gate <= 400; gate++) {
      int a = 1 + random.nextInt(gate - 2);
      int b = gate - 1;
      circuit.add(-gate, a, b).add(-gate, -a, -b).add(gate, -a, b).add(gate, a, -b);
    }
    assertThat(number(measure(new Backdoor(), "budget=2e7", circuit.build()), "backdoor.upper"))
        .isLessThanOrEqualTo(60);
  }

  @Test
  void oneLongClauseNeedsNoGraph() {
    Formula formula = Formula.of(0, IntStream.rangeClosed(1, 100_000).toArray());
    assertThat(value(new Treewidth(), "", formula)).isEqualTo(99_999);
    assertThat(value(new Cutset(), "", formula)).isEqualTo(99_998);
  }
}
