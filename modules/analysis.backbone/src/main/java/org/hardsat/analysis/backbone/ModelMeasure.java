package org.hardsat.analysis.backbone;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The measure {@code model}: the one model that every solver agrees on. */
public final class ModelMeasure extends AbstractMeasure {
  private static final Field LITERALS =
      new Field(
          "model.literals",
          Field.Type.LIST,
          "the true literal of each variable, in order; null if there is no model");

  public ModelMeasure() {
    super(
        "model",
        "The lexicographically first model, from variable 1 on and with false before true",
        List.of(LITERALS),
        "hardsat analyze --measure model --format jsonl a.cnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    if (!Subjects.hasModelToReport(subject, id())) {
      return Fields.empty();
    }
    Assignment any = subject.model().orElseThrow();
    return Fields.of(
        LITERALS, new FirstModel(subject.session(), any, subject.deadline()).literals());
  }
}
