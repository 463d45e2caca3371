package org.hardsat.extension.base;

import java.util.List;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Parameter;

/** A built-in extension, which says in one place what it is called and takes. */
public abstract class AbstractExtension implements Extension {
  private final String id;
  private final String summary;
  private final List<Parameter<?>> parameters;
  private final List<String> examples;

  /** Describes it. */
  protected AbstractExtension(
      String id, String summary, List<Parameter<?>> parameters, String... examples) {
    this.id = id;
    this.summary = summary;
    this.parameters = parameters;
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
  public final List<String> examples() {
    return examples;
  }
}
