package org.hardsat.analysis.backbone;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The measure {@code contribution}: bc in section 7 of Singer, Gent and Smaill. */
public final class ContributionMeasure extends AbstractMeasure {
  private static final Field CLAUSES =
      new Field(
          "contribution.clauses",
          Field.Type.LIST,
          "a count for each clause, in order; null if there is no model");

  public ContributionMeasure() {
    super(
        "contribution",
        "For each clause, the backbone literals that are lost without it",
        List.of(CLAUSES),
        "hardsat analyze --measure contribution --format jsonl a.cnf");
  }

  @Override
  public Fields measure(Subject given, Arguments arguments, RandomSource random) {
    Subject subject = Subjects.compact(given);
    Optional<int[]> backbone = Backbone.of(subject);
    if (backbone.isEmpty()) {
      return Fields.empty();
    }
    int[] lost = new int[subject.formula().clauses()];
    int[] clauses = IntStream.range(0, lost.length).toArray();
    Contribution contribution =
        new Contribution(subject.session(), ClauseSet.all(lost.length), backbone.get(), clauses);
    for (int c = 0; c < lost.length && backbone.get().length > 0; c++) {
      lost[c] = backbone.get().length - contribution.nextBackbone().length;
    }
    return Fields.of(CLAUSES, lost);
  }
}
