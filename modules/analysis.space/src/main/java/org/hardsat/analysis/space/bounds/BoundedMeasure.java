package org.hardsat.analysis.space.bounds;

import java.util.List;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;

/** A measure that every formula has, found by tightening bounds for as long as a budget lasts. */
public abstract class BoundedMeasure implements Measure {
  protected static final Parameter<Long> BUDGET = Bounds.budget(500_000_000L);

  /** Names the number that is measured. */
  protected abstract String quantity();

  /** Tightens the bounds. It may be stopped wherever it spends from the budget. */
  protected abstract void search(Subject subject, Arguments arguments, Pacer pacer, Bounds bounds);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BUDGET);
  }

  @Override
  public List<String> examples() {
    return List.of("hardsat analyze --measure " + id() + ":budget=1e9 formula.cnf");
  }

  @Override
  public List<Field> fields() {
    return Bounds.fields(id(), quantity());
  }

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
