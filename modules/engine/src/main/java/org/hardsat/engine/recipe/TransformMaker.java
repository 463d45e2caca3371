package org.hardsat.engine.recipe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.analysis.Measure;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.engine.work.Settings;
import org.hardsat.engine.work.Source;
import org.hardsat.extension.Fields;
import org.hardsat.gen.Context;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;
import org.hardsat.store.Failures;

/** Makes formula <i>i</i> by transforming input <i>i</i>. */
public final class TransformMaker implements Maker {
  private static final String SOURCE_FILE = "source.file";
  static final String SOURCE_HASH = "source.hash";

  private final Settings settings;
  private final Configured<Transform> transform;
  private final List<Configured<Measure>> measures;
  private final List<Source> inputs;

  /** Checks a transformation. */
  public TransformMaker(Request transformation, List<Source> inputs, Settings settings) {
    this.settings = settings;
    this.transform = Configured.of(settings.registry(), Transform.class, transformation.first());
    this.measures = Measurements.configure(settings.registry(), transformation.measures());
    this.inputs = List.copyOf(inputs);
    settings.loadSolverIfTimed();
  }

  /** Returns whether the transform or a measure draws, so that the seed makes a difference. */
  public boolean randomized() {
    return transform.call(Transform::randomized)
        || measures.stream().anyMatch(measure -> measure.extension().randomized());
  }

  @Override
  public Map<String, Object> description() {
    Map<String, Object> description = new LinkedHashMap<>();
    description.put("transform", transform.toString());
    description.put("measures", measures.stream().map(Configured::toString).toList());
    return description;
  }

  @Override
  public Product make(long seed, long index, boolean whole) {
    Source input = inputs.get((int) index);
    try {
      Formula source = settings.read(input);
      String hash = GbdHash.of(source);
      List<String> words =
          transform.call(Transform::randomized)
              ? List.of("transform", transform.toString(), "--seed", Long.toString(seed), "-")
              : List.of("transform", transform.toString(), "-");
      List<String> comments =
          List.of(Shell.hardsat(words), "from the formula with hash.gbd " + hash);
      return make(source, seed, comments, input.name())
          .with(Fields.of(SOURCE_FILE, input.shortName()).with(SOURCE_HASH, hash));
    } catch (HardsatException e) {
      Failures.stopIfInterrupted();
      throw new HardsatException(Failures.of(input.name(), e), e);
    }
  }

  private Product make(Formula source, long seed, List<String> comments, String name) {
    Deadline deadline = settings.deadline();
    RandomSource random = Streams.ofFormula(RandomSource.of(seed), source);
    Instance result = apply(source, random, deadline, name);
    try (Measurements measurements =
        new Measurements(result.formula(), settings.solver(), deadline, random, 1)) {
      return Product.of(comments, result, measures, measurements, name, settings.listener());
    }
  }

  /** Transforms a formula in memory. */
  public Instance apply(Formula source, long seed) {
    return apply(
        source,
        Streams.ofFormula(RandomSource.of(seed), source),
        settings.deadline(),
        "the formula");
  }

  private Instance apply(Formula source, RandomSource random, Deadline deadline, String name) {
    // Every input is instance 0, so that its result does not depend on its place in a batch.
    Context context =
        new Context(
            0,
            index -> Streams.ofTransform(random.derive(index), transform.id(), 0),
            settings.solver(),
            deadline,
            new Tries(settings.maxTries())::allow,
            warning -> settings.listener().warning(name + ": " + warning));
    return transform.callWithin(
        deadline, (step, given) -> step.apply(new Instance(source), given, context));
  }

  @Override
  public Optional<Fields> whenFailed(long index) {
    return Optional.of(Fields.of(SOURCE_FILE, inputs.get((int) index).shortName()));
  }

  @Override
  public boolean hasSameInput(long index, Map<?, ?> row) {
    if (index >= inputs.size()) {
      return false;
    }
    Source input = inputs.get((int) index);
    if (!input.shortName().equals(row.get(SOURCE_FILE))) {
      return false;
    }
    // An input that failed is tried again, so it may have been mended since.
    return row.containsKey("error")
        || GbdHash.of(input.reading().read(settings.lenient(), warning -> {}))
            .equals(row.get(SOURCE_HASH));
  }
}
