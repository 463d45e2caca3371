package org.hardsat.analysis.internal;

import java.util.List;
import org.hardsat.analysis.Measure;
import org.hardsat.extension.Field;
import org.hardsat.extension.Parameter;

/** A built-in measure, which says in one place what it is called, takes and gives. */
public abstract class AbstractMeasure implements Measure {
  private final String id;
  private final String summary;
  private final List<Parameter<?>> parameters;
  private final List<Field> fields;
  private final List<String> examples;

  /** Describes a measure with no parameters. */
  protected AbstractMeasure(String id, String summary, List<Field> fields, String... examples) {
    this(id, summary, List.of(), fields, examples);
  }

  /** Describes a measure. */
  protected AbstractMeasure(
      String id,
      String summary,
      List<Parameter<?>> parameters,
      List<Field> fields,
      String... examples) {
    this.id = id;
    this.summary = summary;
    this.parameters = parameters;
    this.fields = fields;
    this.examples = List.of(examples);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }

  @Override
  public final List<Field> fields() {
    return fields;
  }

  @Override
  public final List<String> examples() {
    return examples;
  }
}
