package org.hardsat.analysis.redundancy;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The measure {@code irredundant}. */
public final class IrredundantMeasure extends AbstractMeasure {
  private static final Field IRREDUNDANT =
      new Field("irredundant", Field.Type.BOOLEAN, "whether no clause follows from the others");

  public IrredundantMeasure() {
    super(
        "irredundant",
        "Whether no clause follows from the others",
        List.of(IRREDUNDANT),
        "hardsat analyze --measure irredundant formulas/");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    return Fields.of(IRREDUNDANT, SharedDeletion.deletion(subject).keepsAll());
  }
}
