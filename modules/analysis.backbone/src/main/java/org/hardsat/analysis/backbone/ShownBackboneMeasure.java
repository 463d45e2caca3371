package org.hardsat.analysis.backbone;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.solver.Query;

/**
 * The measure {@code shown-backbone}. It is no parameter of {@code backbone}, whose fields
 * transforms claim and certificates prove of the whole formula.
 */
public final class ShownBackboneMeasure extends AbstractMeasure {
  /** Up to so many variables are asked about; for more, the whole backbone is found sooner. */
  private static final int FEW = 64;

  private static final Field SIZE =
      new Field(
          "shown-backbone.size",
          Field.Type.INTEGER,
          "how many they are; null if there is no model or no projection");
  private static final Field LITERALS =
      new Field(
          "shown-backbone.literals",
          Field.Type.LIST,
          "the literals, in the order of their variables");

  public ShownBackboneMeasure() {
    super(
        "shown-backbone",
        "The backbone, limited to the variables of 'c p show' or 'c ind' lines",
        List.of(SIZE, LITERALS),
        "hardsat analyze --measure shown-backbone a.cnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    return literals(subject)
        .map(literals -> Fields.of(SIZE, literals.length).with(LITERALS, literals))
        .orElse(Fields.empty());
  }

  /** Returns the shown part of the backbone, unless there is no model or no projection. */
  static Optional<int[]> literals(Subject subject) {
    return subject.formula().annotations().shown().flatMap(shown -> among(shown, subject));
  }

  private static Optional<int[]> among(int[] shown, Subject subject) {
    if (shown.length > FEW || CompactFormula.isSparse(subject.formula())) {
      return Backbone.of(subject)
          .map(all -> Literals.filter(all, it -> Arrays.binarySearch(shown, Math.abs(it)) >= 0));
    }
    return subject
        .model()
        .map(model -> Arrays.stream(shown).map(v -> model.isTrue(v) ? v : -v).toArray())
        .map(it -> it.length == 0 ? it : Backbone.among(subject.session(), Query.whole(), it));
  }
}
