package org.hardsat.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.run.Analyzer;
import org.hardsat.extension.Fields;

/**
 * Measures, checked and ready to run on any number of formulas. A formula's row depends on its
 * clauses and the seed, never on its name or its place in a batch.
 */
public final class Analysis {
  private final Analyzer analyzer;
  private final Analyzer.Task task;

  Analysis(Analyzer analyzer, Analyzer.Task task) {
    this.analyzer = analyzer;
    this.task = task;
  }

  /** Returns this analysis with a seed of your choice, instead of the one that was drawn. */
  public Analysis seed(long seed) {
    return new Analysis(analyzer, new Analyzer.Task(task.measures(), seed));
  }

  /** Returns the keys of an input's row, in order, but for {@code error}. */
  public List<String> columns() {
    return task.columns();
  }

  /** Returns the size and every field of a formula, and the seed if a measure draws from it. */
  public Fields of(Formula formula) {
    return of(formula, "the formula");
  }

  /** As {@link #of(Formula)}, with the name by which a warning knows the formula. */
  public Fields of(Formula formula, String name) {
    return analyzer.measure(task, formula, name, new LinkedHashMap<>());
  }

  /**
   * Measures inputs in parallel and hands their rows over in order, on the calling thread. An input
   * that fails gets a row with {@code error}.
   *
   * @return how many inputs failed
   */
  public long run(List<Input> inputs, Consumer<Fields> rows) {
    return analyzer.run(task, inputs.stream().map(Input::source).toList(), rows);
  }
}
