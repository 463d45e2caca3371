package org.hardsat.analysis.redundancy;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The measure {@code redundancy}: the level of redundancy of Boufkhad and Roussel. */
public final class RedundancyMeasure extends AbstractMeasure {
  private static final Field KEPT =
      new Field(
          "redundancy.kept",
          Field.Type.INTEGER,
          "the clauses that the transform irredundant keeps");
  private static final Field LEVEL =
      new Field(
          "redundancy.level",
          Field.Type.REAL,
          "the share that it deletes; null if there are no clauses");

  public RedundancyMeasure() {
    super(
        "redundancy",
        "How many clauses are left once the redundant ones are deleted, in order",
        List.of(KEPT, LEVEL),
        "hardsat analyze --measure redundancy formulas/");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    int kept = SharedDeletion.deletion(subject).kept().size();
    int clauses = subject.formula().clauses();
    return Fields.of(KEPT, kept)
        .with(LEVEL, clauses == 0 ? null : (double) (clauses - kept) / clauses);
  }
}
