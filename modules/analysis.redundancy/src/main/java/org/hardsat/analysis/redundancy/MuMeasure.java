package org.hardsat.analysis.redundancy;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The measure {@code mu}. */
public final class MuMeasure extends AbstractMeasure {
  private static final Field MU =
      new Field(
          "mu", Field.Type.BOOLEAN, "whether it has no model, but has one without any one clause");

  public MuMeasure() {
    super(
        "mu",
        "Whether the formula is minimally unsatisfiable",
        List.of(MU),
        "hardsat gen spence --groups 5 --where mu --seed 1");
  }

  @Override
  public Fields measure(Subject given, Arguments arguments, RandomSource random) {
    Subject subject = Subjects.compact(given);
    return Fields.of(MU, subject.model().isEmpty() && SharedDeletion.deletion(subject).keepsAll());
  }
}
