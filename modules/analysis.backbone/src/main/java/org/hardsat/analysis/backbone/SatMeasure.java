package org.hardsat.analysis.backbone;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The measure {@code sat}. */
public final class SatMeasure extends AbstractMeasure {
  private static final Field SAT =
      new Field("sat", Field.Type.BOOLEAN, "whether the formula has a model");

  public SatMeasure() {
    super(
        "sat",
        "Whether the formula has a model",
        List.of(SAT),
        "hardsat analyze --measure sat formulas/");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    return Fields.of(SAT, Subjects.compact(subject).model().isPresent());
  }
}
