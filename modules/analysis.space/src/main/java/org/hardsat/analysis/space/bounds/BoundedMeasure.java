package org.hardsat.analysis.space.bounds;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;

/** A measure that every formula has, found by tightening bounds for as long as a budget lasts. */
public abstract class BoundedMeasure extends AbstractMeasure {
  protected static final Parameter<Long> BUDGET = Bounds.budget(500_000_000L);

  /** Describes a measure, whose {@code quantity} names the number that is measured. */
  protected BoundedMeasure(
      String id, String summary, String quantity, List<Parameter<?>> parameters) {
    super(
        id,
        summary,
        parameters,
        Bounds.fields(id, quantity),
        "hardsat analyze --measure " + id + ":budget=1e9 formula.cnf");
  }

  /** Tightens the bounds. It may be stopped wherever it spends from the budget. */
  protected abstract void search(Subject subject, Arguments arguments, Pacer pacer, Bounds bounds);

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    Pacer pacer = new Pacer(subject.deadline());
    Bounds bounds = new Bounds();
    Bounds.untilDeadline(
        () ->
            pacer.attempt(arguments.get(BUDGET), () -> search(subject, arguments, pacer, bounds)));
    return bounds.toFields(id());
  }
}
