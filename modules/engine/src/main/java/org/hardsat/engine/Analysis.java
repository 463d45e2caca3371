package org.hardsat.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hardsat.analysis.Measure;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.engine.recipe.Configured;
import org.hardsat.engine.recipe.Measurements;
import org.hardsat.engine.recipe.Streams;
import org.hardsat.engine.work.Settings;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.store.Failures;
import org.hardsat.store.InOrder;
import org.jspecify.annotations.Nullable;

/**
 * Measures, checked and ready to run on any number of formulas. A formula's row depends on its
 * clauses and the seed, never on its name or its place in a batch.
 */
public final class Analysis {
  private final Settings settings;
  private final List<Configured<Measure>> measures;
  private final long seed;
  private final boolean randomized;
  private final RandomSource root;

  Analysis(Settings settings, List<Configured<Measure>> measures, long seed) {
    this.settings = settings;
    this.measures = measures;
    this.seed = seed;
    this.randomized = measures.stream().anyMatch(measure -> measure.extension().randomized());
    this.root = RandomSource.of(seed);
  }

  /** Returns this analysis with a seed of your choice, instead of the one that was drawn. */
  public Analysis seed(long seed) {
    return new Analysis(settings, measures, seed);
  }

  /** Returns the keys of an input's row, in order, but for {@code error}. */
  public List<String> columns() {
    List<String> columns = new ArrayList<>(List.of("file", "vars", "clauses"));
    for (Configured<Measure> measure : measures) {
      measure.extension().fields().stream().map(Field::name).forEach(columns::add);
    }
    if (randomized) {
      columns.add("seed");
    }
    return columns;
  }

  /** Returns the size and every field of a formula, and the seed if a measure draws from it. */
  public Fields of(Formula formula) {
    return of(formula, "the formula");
  }

  /** As {@link #of(Formula)}, with the name by which a warning knows the formula. */
  public Fields of(Formula formula, String name) {
    settings.loadSolverIfTimed();
    return measure(formula, name, new LinkedHashMap<>());
  }

  /**
   * Measures inputs in parallel and hands their rows over in order, on the calling thread. An input
   * that fails gets a row with {@code error}.
   *
   * @return how many inputs failed
   */
  public long run(List<Input> inputs, Consumer<Fields> rows) {
    settings.loadSolverIfTimed();
    Listener listener = settings.listener();
    long[] failed = {0};
    listener.progress(0, inputs.size());
    InOrder.run(
        inputs.size(),
        settings.jobs(),
        position -> row(inputs.get((int) position)),
        (row, position) -> {
          Object error = row.get("error").orElse(null);
          if (error != null) {
            failed[0]++;
            listener.failure(error.toString());
          }
          rows.accept(row);
          listener.progress(position + 1, inputs.size());
        });
    return failed[0];
  }

  private Fields row(Input input) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("file", input.name());
    try {
      return measure(settings.read(input.source()), input.name(), row);
    } catch (HardsatException | OutOfMemoryError | StackOverflowError e) {
      Failures.stopIfInterrupted();
      columns().forEach(column -> row.putIfAbsent(column, null));
      row.put("error", Failures.of(input.name(), e));
      return Fields.copyOf(row);
    }
  }

  private Fields measure(Formula formula, String name, Map<String, @Nullable Object> row) {
    row.put("vars", formula.vars());
    row.put("clauses", formula.clauses());
    RandomSource random = randomized ? Streams.ofFormula(root, formula) : root;
    try (Measurements measurements =
        new Measurements(formula, settings.solver(), settings.deadline(), random, 0)) {
      measurements.fill(row, measures, name, settings.listener());
    }
    if (randomized) {
      row.put("seed", seed);
    }
    return Fields.copyOf(row);
  }
}
