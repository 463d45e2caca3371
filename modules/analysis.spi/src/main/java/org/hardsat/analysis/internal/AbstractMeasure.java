package org.hardsat.analysis.internal;

import java.util.List;
import org.hardsat.analysis.Measure;
import org.hardsat.extension.Field;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;

/** A built-in measure, which says in one place what it is called, takes and gives. */
public abstract class AbstractMeasure extends AbstractExtension implements Measure {
  private final List<Field> fields;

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
    super(id, summary, parameters, examples);
    this.fields = fields;
  }

  @Override
  public final List<Field> fields() {
    return fields;
  }
}
