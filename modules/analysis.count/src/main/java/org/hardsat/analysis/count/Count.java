package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;

/** The exact number of models, of any size, and the projected and weighted counts of a file. */
public final class Count extends AbstractMeasure {
  private static final Field MODELS =
      new Field("count.models", Field.Type.INTEGER, "models over all declared variables");
  private static final Field PROJECTED =
      new Field(
          "count.projected",
          Field.Type.INTEGER,
          "assignments to the shown variables that extend to a model; null with no show line");
  private static final Field WEIGHTED =
      new Field(
          "count.weighted",
          Field.Type.REAL,
          "the total weight of those assignments, or else of the models; null with no weights");
  private static final Field LOGARITHM =
      new Field(
          "count.weighted-log10",
          Field.Type.REAL,
          "its decimal logarithm, also beyond the range of a double; null unless it is positive");

  /** The counts, in the order in which they are made. */
  enum Kind {
    MODELS,
    PROJECTED,
    WEIGHTED
  }

  private static final Parameter<Kind> ONLY =
      Parameter.choice("only", Kind.class, "make just this count, and leave the others null")
          .optional();

  public Count() {
    super(
        "count",
        "The exact number of models",
        List.of(ONLY),
        List.of(MODELS, PROJECTED, WEIGHTED, LOGARITHM),
        "hardsat analyze --measure count formula.cnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    Annotations annotations = subject.formula().annotations();
    Kind only = arguments.find(ONLY).orElse(null);
    boolean models = only == null || only == Kind.MODELS;
    boolean projected = (only == null || only == Kind.PROJECTED) && annotations.shown().isPresent();
    boolean weighted = (only == null || only == Kind.WEIGHTED) && !annotations.weights().isEmpty();
    if (!models && !projected && !weighted) {
      return Fields.empty();
    }
    if (!Subjects.hasModelToReport(subject, id())) {
      return Fields.of(MODELS, models ? 0 : null)
          .with(PROJECTED, projected ? 0 : null)
          .with(WEIGHTED, weighted ? 0.0 : null);
    }
    Optional<BigInteger> few = models ? CubeCounter.count(subject) : Optional.empty();
    if (few.isPresent() && !projected && !weighted) {
      return Fields.of(MODELS, few.get());
    }
    ModelCounter counter = new ModelCounter(subject, ComponentCache.defaultBytes());
    Fields fields = Fields.of(MODELS, models ? few.orElseGet(counter::models) : null);
    try {
      if (projected) {
        fields = fields.with(PROJECTED, counter.projected(annotations.shown().orElseThrow()));
      }
      if (weighted) {
        ExactRatio sum = counter.weighted();
        fields = fields.with(WEIGHTED, sum.nearestDouble()).with(LOGARITHM, sum.log10());
      }
    } catch (DeadlineException e) {
      // The counts that were finished stand, unless an interrupt asks for no result at all.
      if (!models || Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
    return fields;
  }
}
