package org.hardsat.analysis.count;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The exact marginal of each variable under the uniform distribution on the models. */
public final class Marginals extends AbstractMeasure {
  private static final Field SHARES =
      new Field(
          "marginals",
          Field.Type.LIST,
          "for each variable, the share of count.models with it true; no projection, no weights");

  public Marginals() {
    super(
        "marginals",
        "The exact share of models in which each variable is true",
        List.of(SHARES),
        "hardsat analyze --measure marginals formula.cnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    if (!Subjects.hasModelToReport(subject, id())) {
      return Fields.empty();
    }
    return Fields.of(SHARES, new ModelCounter(subject, ComponentCache.defaultBytes()).marginals());
  }
}
