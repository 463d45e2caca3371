package org.hardsat.analysis.backbone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class ShownBackboneTest {
  private static Fields measure(Measure measure, String arguments, Formula formula) {
    try (Subject subject = new Subject(formula, BruteForce.erratic(1), Deadline.none())) {
      return measure.measure(subject, Arguments.of(measure, arguments), RandomSource.of(0));
    }
  }

  @Test
  void itIsTheShownPartOfTheBackbone() {
    RandomSource random = RandomSource.of(1);
    for (Formula plain : SmallFormulas.sample(9, 200, 7)) {
      int[] shown =
          IntStream.rangeClosed(1, plain.vars()).filter(v -> random.nextBoolean()).toArray();
      List<Assignment> models = BruteForce.models(plain);
      int[] literals =
          Arrays.stream(shown)
              .flatMap(v -> IntStream.of(v, -v))
              .filter(literal -> models.stream().allMatch(model -> model.isTrue(literal)))
              .toArray();
      Formula formula = plain.annotated(Annotations.none().withShown(shown));
      assertThat(measure(new ShownBackboneMeasure(), "", formula))
          .as("%s on %s", plain, Arrays.toString(shown))
          .isEqualTo(
              models.isEmpty()
                  ? Fields.empty()
                  : Fields.of("shown-backbone.size", literals.length)
                      .with("shown-backbone.literals", literals));
      assertThat(measure(new ShownBackboneMeasure(), "", plain)).isEqualTo(Fields.empty());
    }
  }

  @Test
  void namesFollowSignsAndTheProjectionAmongMillionsOfUnusedVariables() {
    int last = Formula.MAX_VARS;
    Formula formula =
        Formula.of(last, new int[] {1}, new int[] {-2}, new int[] {-3}, new int[] {last})
            .annotated(
                Annotations.none()
                    .withNames(Map.of(1, "Root", -2, "Core", 3, "Dead end"), Set.of())
                    .withShown(2, 3, 77));
    assertThat(measure(new NamedBackboneMeasure(), "", formula))
        .isEqualTo(
            Fields.of("named-backbone.true", List.of("Root", "Core", "250000000"))
                .with("named-backbone.false", List.of("Dead end")));
    assertThat(
            measure(new NamedBackboneMeasure(), "shown=true", formula).get("named-backbone.true"))
        .contains(List.of("Core"));
  }
}
