package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The exact number of models, of any size. */
public final class Count extends AbstractMeasure {
  private static final Field MODELS =
      new Field("count.models", Field.Type.INTEGER, "models over all declared variables");

  public Count() {
    super(
        "count",
        "The exact number of models",
        List.of(MODELS),
        "hardsat analyze --measure count formula.cnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    if (!Subjects.hasModelToReport(subject, id())) {
      return Fields.of(MODELS, 0);
    }
    Assignment model = subject.model().orElseThrow();
    BigInteger models =
        CubeCounter.count(subject)
            .orElseGet(() -> new ModelCounter(subject, model, ComponentCache.sized()).models());
    return Fields.of(MODELS, models);
  }
}
