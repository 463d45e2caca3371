package org.hardsat.analysis.backbone;

import java.util.ArrayList;
import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;

/** The measure {@code named-backbone}: for a product line, its core and its dead features. */
public final class NamedBackboneMeasure extends AbstractMeasure {
  private static final Parameter<Boolean> SHOWN =
      Parameter.flag("shown", "limit it to the shown variables, as shown-backbone does");
  private static final Field TRUE =
      new Field(
          "named-backbone.true",
          Field.Type.LIST,
          "the names that hold in every model; a variable with none goes by its number");
  private static final Field FALSE =
      new Field("named-backbone.false", Field.Type.LIST, "the names that hold in no model");

  public NamedBackboneMeasure() {
    super(
        "named-backbone",
        "The backbone, by the names of its variables",
        List.of(SHOWN),
        List.of(TRUE, FALSE),
        "hardsat analyze --measure named-backbone --format jsonl a.cnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    return (arguments.get(SHOWN) ? ShownBackboneMeasure.literals(subject) : Backbone.of(subject))
        .map(literals -> byName(literals, subject.formula().annotations()))
        .orElse(Fields.empty());
  }

  private static Fields byName(int[] literals, Annotations annotations) {
    List<String> always = new ArrayList<>();
    List<String> never = new ArrayList<>();
    for (int literal : literals) {
      int variable = Math.abs(literal);
      boolean holds = annotations.isNegated(variable) ? literal < 0 : literal > 0;
      (holds ? always : never)
          .add(annotations.names().getOrDefault(variable, Integer.toString(variable)));
    }
    return Fields.of(TRUE, always).with(FALSE, never);
  }
}
