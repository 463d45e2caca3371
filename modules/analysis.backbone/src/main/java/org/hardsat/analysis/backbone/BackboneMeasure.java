package org.hardsat.analysis.backbone;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The measure {@code backbone}. */
public final class BackboneMeasure extends AbstractMeasure {
  private static final Field SIZE =
      new Field(
          "backbone.size", Field.Type.INTEGER, "how many they are; null if there is no model");
  private static final Field LITERALS =
      new Field(
          "backbone.literals", Field.Type.LIST, "the literals, in the order of their variables");

  public BackboneMeasure() {
    super(
        "backbone",
        "The literals that are true in every model",
        List.of(SIZE, LITERALS),
        "hardsat analyze --measure backbone a.cnf",
        "hardsat gen uniform -n 100 -m 429 --where 'backbone.size>=50' --seed 1");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    return Backbone.of(subject)
        .map(literals -> Fields.of(SIZE, literals.length).with(LITERALS, literals))
        .orElse(Fields.empty());
  }
}
