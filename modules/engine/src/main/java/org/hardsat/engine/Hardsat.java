package org.hardsat.engine;

import com.google.inject.Module;
import jakarta.inject.Inject;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.analysis.Theory;
import org.hardsat.cert.Verification;
import org.hardsat.cert.Verifier;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.plugin.Version;
import org.hardsat.engine.recipe.InputReader;
import org.hardsat.engine.recipe.Maker;
import org.hardsat.engine.recipe.Makers;
import org.hardsat.engine.recipe.Measurements;
import org.hardsat.engine.recipe.Streams;
import org.hardsat.engine.recipe.TransformMaker;
import org.hardsat.engine.registry.Configured;
import org.hardsat.engine.registry.Extensions;
import org.hardsat.engine.run.Analyzer;
import org.hardsat.engine.run.DatasetRun;
import org.hardsat.engine.run.Datasets;
import org.hardsat.engine.run.SingleFormula;
import org.hardsat.engine.run.Solving;
import org.hardsat.engine.setting.Events;
import org.hardsat.engine.setting.Setting;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Instance;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.SolverCatalog;
import org.hardsat.store.WholeFile;
import org.jspecify.annotations.Nullable;

/**
 * The way in for Java callers: makes, transforms, measures and solves formulas.
 *
 * <p>It is immutable, and any thread may call it. A wrong request is a {@link UsageException}, and
 * any other failure a {@link org.hardsat.cnf.HardsatException}; a stream of the caller's that fails
 * gives an {@link UncheckedIOException}. Interrupting the calling thread ends a job cleanly.
 */
public final class Hardsat {
  /** How many candidates an instance may draw, unless {@link Builder#maxTries} says otherwise. */
  public static final long DEFAULT_MAX_TRIES = Setting.MaxTries.DEFAULT;

  private static final Spec LOCAL = Spec.parse("local");

  private final Extensions extensions;
  private final Makers makers;
  private final Datasets datasets;
  private final Analyzer analyzer;
  private final Solving solving;
  private final InputReader reader;
  private final Spec runner;
  private final int jobs;
  private final Events events;

  @Inject
  Hardsat(
      Extensions extensions,
      Makers makers,
      Datasets datasets,
      Analyzer analyzer,
      Solving solving,
      InputReader reader,
      Setting.RunnerSpec runner,
      Setting.Jobs jobs,
      Events events) {
    this.extensions = extensions;
    this.makers = makers;
    this.datasets = datasets;
    this.analyzer = analyzer;
    this.solving = solving;
    this.reader = reader;
    this.runner = runner.spec();
    this.jobs = jobs.count();
    this.events = events;
  }

  /** Returns an engine with the installed extensions, all cores and no time limit. */
  public static Hardsat create() {
    return builder().build();
  }

  /** Starts an engine with other settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of this release. */
  public static String version() {
    return Version.current();
  }

  /** Writes instances of a recipe. A dataset that is already there is resumed or extended. */
  public Summary generate(Recipe recipe, Output output) {
    Maker maker = makers.ofRecipe(recipe.request());
    if (!output.isDataset() && runner.equals(LOCAL)) {
      return single(maker, recipe.request().seed(), output);
    }
    Configured<Runner> chosen = Configured.of(extensions, Runner.class, runner);
    if (!output.isDataset()) {
      throw new UsageException(
          "Builder.runner() needs a dataset folder; give one with Output.dataset()");
    }
    return dataset(
        maker,
        recipe.request().seed(),
        output,
        run ->
            chosen.call(
                (extension, arguments) -> {
                  extension.run(new DatasetJob(run), arguments);
                  return run;
                }));
  }

  /**
   * Checks a recipe, and returns it as {@code dataset.json} records it, with every default spelled
   * out: {@code family}, {@code steps}, {@code measures} and, if it has one, {@code seed}.
   */
  public Map<String, Object> describe(Recipe recipe) {
    Map<String, Object> description =
        new LinkedHashMap<>(makers.ofRecipe(recipe.request()).description());
    recipe.request().seed().ifPresent(seed -> description.put("seed", seed));
    return description;
  }

  /** Returns one instance of a recipe, in memory. The recipe must have a seed. */
  public Instance instance(Recipe recipe, long index) {
    return instanceMaker(recipe).apply(index);
  }

  /**
   * Returns the first instances of a recipe, in memory and in order. The recipe must have a seed.
   *
   * <p>An instance is made only once the stream needs it. Unless {@link Builder#jobs} is 1 the
   * stream is parallel, on the pool of the thread that runs it, which is the common pool by
   * default.
   */
  public Stream<Instance> instances(Recipe recipe, long count) {
    Builder.require(
        count >= 0 && count - 1 <= Output.MAX_INDEX, "the count must be from 0 to 10^15");
    LongStream indices = LongStream.range(0, count);
    return (jobs > 1 ? indices.parallel() : indices).mapToObj(instanceMaker(recipe));
  }

  private LongFunction<Instance> instanceMaker(Recipe recipe) {
    long seed =
        recipe.request().seed().orElseThrow(() -> new UsageException("give the recipe a seed"));
    Maker maker = makers.ofRecipe(recipe.request());
    return index -> maker.make(seed, index, true).instance().orElseThrow();
  }

  /**
   * Writes the transform of each input, numbered in their order. In a dataset, an input that fails
   * gets a row with {@code error} and the others go on, and the dataset's own formulas are left out
   * of a folder that holds it.
   */
  public Summary transform(Transformation transformation, List<Input> given, Output output) {
    List<Input> inputs =
        output.isDataset()
            ? Input.outside(output.destination().path().orElseThrow(), given)
            : given;
    TransformMaker maker =
        makers.ofTransformation(
            transformation.request(), inputs.stream().map(Input::source).toList());
    OptionalLong seed = maker.randomized() ? transformation.request().seed() : OptionalLong.of(0);
    if (inputs.size() > 1 && !output.isDataset()) {
      throw new UsageException(
          inputs.size() + " formulas need a dataset folder; give one with Output.dataset()");
    }
    Output all = output.from(0).count(inputs.size());
    return output.isDataset()
        ? dataset(maker, seed, all, DatasetRun::makeHere)
        : single(maker, seed, all);
  }

  /** Returns the transform of a formula, in memory. */
  public Instance transform(Transformation transformation, Formula formula) {
    return makers
        .ofTransformation(transformation.request(), List.of())
        .apply(formula, transformation.request().seed().orElseGet(Streams::drawSeed));
  }

  private Summary dataset(Maker maker, OptionalLong seed, Output output, Consumer<DatasetRun> how) {
    Datasets.Totals totals = datasets.fill(maker, seed, output.destination(), how);
    return new Summary(totals.seed(), totals.written(), totals.kept(), totals.failed());
  }

  private Summary single(Maker maker, OptionalLong given, Output output) {
    long seed = given.orElseGet(Streams::drawSeed);
    SingleFormula.write(maker, seed, output.destination(), events);
    return new Summary(seed, 1, 0, 0);
  }

  /** Returns the analysis by these measures, such as {@code backbone} or {@code walksat:runs=9}. */
  public Analysis analysis(String... measures) {
    List<Spec> specs = Arrays.stream(measures).map(Spec::parse).toList();
    return new Analysis(
        analyzer, new Analyzer.Task(Measurements.configure(extensions, specs), Streams.drawSeed()));
  }

  /** Returns the rows of a closed form, such as {@code threshold:q=0.3}. */
  public List<Fields> theory(String spec) {
    return Configured.of(extensions, Theory.class, Spec.parse(spec)).call(Theory::evaluate);
  }

  /** Reads a DIMACS file, which may be compressed. */
  public Formula read(Path file) {
    return read(Input.of(file));
  }

  /** Reads an input. */
  public Formula read(Input input) {
    return reader.read(input.source());
  }

  /** Solves a formula under assumptions. The outcome is unknown if the time runs out. */
  public Outcome solve(Formula formula, int... assumptions) {
    return solving.solve(formula, assumptions, Optional.empty());
  }

  /**
   * Solves a formula and, only if there is no model, writes a refutation of it followed by a unit
   * clause for each assumption. That is LRAT if the name ends in {@code .lrat}, before any suffix
   * of a compression, and else DRAT.
   *
   * @param force whether the proof may replace a file
   */
  public Outcome prove(Formula formula, int[] assumptions, Path proof, boolean force) {
    return WholeFile.write(
        proof,
        force,
        out ->
            solving.solve(
                formula, assumptions, Optional.of(new Solving.ProofFile(proof.toString(), out))),
        Outcome.Unsatisfiable.class::isInstance);
  }

  /** Checks a dataset's hashes and certificates with no solver, and goes on after a failure. */
  public Verification verify(Path dataset) {
    return Verifier.verify(dataset, jobs, failure -> events.failure().accept(failure.toString()));
  }

  /** Loads a formula into the solver, and starts its time limit. The caller closes the session. */
  public Session open(Formula formula) {
    return solving.open(formula);
  }

  /** The settings of an engine. None of them changes the bytes of a formula. */
  public static final class Builder {
    private @Nullable Registry registry;
    private @Nullable String solver;
    private Spec runner = LOCAL;
    private int jobs = Runtime.getRuntime().availableProcessors();
    private Optional<Duration> timeout = Optional.empty();
    private long maxTries = DEFAULT_MAX_TRIES;
    private boolean lenient;
    private Listener listener = new Listener() {};
    private final List<Module> modules = new ArrayList<>();

    private Builder() {}

    /** Sets the extensions, by default those that are installed. */
    public Builder registry(Registry registry) {
      this.registry = registry;
      return this;
    }

    /** Sets the solver, by default {@code auto}. */
    public Builder solver(String spec) {
      this.solver = spec;
      return this;
    }

    /** Sets where the instances of a dataset are made, by default {@code local}. */
    public Builder runner(String spec) {
      this.runner = Spec.parse(spec);
      return this;
    }

    /** Sets how many formulas are worked on at once. */
    public Builder jobs(int jobs) {
      require(jobs >= 1, "jobs must be at least 1");
      this.jobs = jobs;
      return this;
    }

    /** Sets the time for each formula. */
    public Builder timeout(Duration limit) {
      require(!limit.isNegative(), "the timeout cannot be negative");
      this.timeout = Optional.of(limit);
      return this;
    }

    /** Sets how many candidates an instance may draw. */
    public Builder maxTries(long maxTries) {
      require(maxTries >= 1, "max-tries must be at least 1");
      this.maxTries = maxTries;
      return this;
    }

    /** Sets whether to read files with fewer clauses than their header declares. */
    public Builder lenient(boolean lenient) {
      this.lenient = lenient;
      return this;
    }

    /** Sets who hears of warnings, progress and rows; by default nobody. */
    public Builder listener(Listener listener) {
      this.listener = listener;
      return this;
    }

    /**
     * Adds a Guice module. Extensions can have its bindings injected, and it may replace the
     * engine's own {@link SessionFactory}, {@link Listener} and {@link Registry}.
     */
    public Builder module(Module module) {
      modules.add(module);
      return this;
    }

    /**
     * Returns an engine with these settings as a module, for an injector of your own. It binds
     * {@link Hardsat}, {@link Registry}, {@link Listener}, {@link SessionFactory}, {@link
     * SolverCatalog} and {@link MeasureCatalog}, and extensions are injected from that injector.
     */
    public Module asModule() {
      return EngineModules.of(wiring(), List.copyOf(modules));
    }

    /**
     * Returns the engine.
     *
     * @throws org.hardsat.cnf.HardsatException if a solver was asked for and is not available
     */
    public Hardsat build() {
      return modules.isEmpty()
          ? wiring().withoutGuice(solver != null)
          : EngineModules.engine(asModule(), solver != null);
    }

    private Wiring wiring() {
      return new Wiring(
          registry == null ? Registry.installed() : registry,
          listener,
          List.of(
              new Setting.SolverSpec(solver == null ? "auto" : solver),
              new Setting.RunnerSpec(runner),
              new Setting.Jobs(jobs),
              new Setting.Timeout(timeout),
              new Setting.MaxTries(maxTries),
              new Setting.Lenient(lenient)));
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new UsageException(message);
      }
    }
  }
}
