package org.hardsat.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.hardsat.analysis.Theory;
import org.hardsat.cert.Verification;
import org.hardsat.cert.Verifier;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.dataset.Dataset;
import org.hardsat.engine.dataset.SingleFormula;
import org.hardsat.engine.recipe.Configured;
import org.hardsat.engine.recipe.Maker;
import org.hardsat.engine.recipe.Measurements;
import org.hardsat.engine.recipe.RecipeMaker;
import org.hardsat.engine.recipe.Streams;
import org.hardsat.engine.recipe.TransformMaker;
import org.hardsat.engine.work.ChosenSolver;
import org.hardsat.engine.work.Settings;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Instance;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Session;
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
  private static final String LOCAL = "local";

  private final Settings settings;
  private final Spec runner;

  private Hardsat(Settings settings, Spec runner) {
    this.settings = settings;
    this.runner = runner;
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
    try (InputStream text = Hardsat.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(text).readAllBytes(), StandardCharsets.UTF_8)
          .strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes instances of a recipe. A dataset that is already there is resumed or extended. */
  public Summary generate(Recipe recipe, Output output) {
    Maker maker = new RecipeMaker(recipe.request(), settings);
    if (!output.isDataset() && runner.toString().equals(LOCAL)) {
      return single(maker, recipe.request().seed(), output);
    }
    Configured<Runner> chosen = Configured.of(settings.registry(), Runner.class, runner);
    if (!output.isDataset()) {
      throw new UsageException("--runner needs a dataset folder; give one with -o, as in -o out/");
    }
    return Dataset.fill(
        maker,
        recipe.request().seed(),
        output.destination(),
        settings,
        job ->
            chosen.call(
                (extension, arguments) -> {
                  extension.run(job, arguments);
                  return job;
                }));
  }

  /**
   * Checks a recipe, and returns it as {@code dataset.json} records it, with every default spelled
   * out: {@code family}, {@code steps}, {@code measures} and, if it has one, {@code seed}.
   */
  public Map<String, Object> describe(Recipe recipe) {
    Map<String, Object> description =
        new LinkedHashMap<>(new RecipeMaker(recipe.request(), settings).description());
    recipe.request().seed().ifPresent(seed -> description.put("seed", seed));
    return description;
  }

  /** Returns one instance of a recipe, in memory. The recipe must have a seed. */
  public Instance instance(Recipe recipe, long index) {
    long seed =
        recipe.request().seed().orElseThrow(() -> new UsageException("give the recipe a seed"));
    return new RecipeMaker(recipe.request(), settings)
        .make(seed, index, true)
        .instance()
        .orElseThrow();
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
        new TransformMaker(
            transformation.request(), inputs.stream().map(Input::source).toList(), settings);
    OptionalLong seed = maker.randomized() ? transformation.request().seed() : OptionalLong.of(0);
    if (inputs.size() > 1 && !output.isDataset()) {
      throw new UsageException(
          inputs.size() + " formulas need a dataset folder; give one with -o, as in -o out/");
    }
    Output all = output.from(0).count(inputs.size());
    return output.isDataset()
        ? Dataset.fill(maker, seed, all.destination(), settings, Job::runHere)
        : single(maker, seed, all);
  }

  /** Returns the transform of a formula, in memory. */
  public Instance transform(Transformation transformation, Formula formula) {
    return new TransformMaker(transformation.request(), List.of(), settings)
        .apply(formula, transformation.request().seed().orElseGet(Streams::drawSeed));
  }

  private Summary single(Maker maker, OptionalLong given, Output output) {
    long seed = given.orElseGet(Streams::drawSeed);
    SingleFormula.write(maker, seed, output.destination(), settings.listener());
    return new Summary(seed, 1, 0, 0);
  }

  /** Returns the analysis by these measures, such as {@code backbone} or {@code walksat:runs=9}. */
  public Analysis analysis(String... measures) {
    List<Spec> specs = Arrays.stream(measures).map(Spec::parse).toList();
    return new Analysis(
        settings, Measurements.configure(settings.registry(), specs), Streams.drawSeed());
  }

  /** Returns the rows of a closed form, such as {@code threshold:q=0.3}. */
  public List<Fields> theory(String spec) {
    return Configured.of(settings.registry(), Theory.class, Spec.parse(spec))
        .call(Theory::evaluate);
  }

  /** Reads a DIMACS file, which may be compressed. */
  public Formula read(Path file) {
    return read(Input.of(file));
  }

  /** Reads an input. */
  public Formula read(Input input) {
    return settings.read(input.source());
  }

  /** Solves a formula under assumptions. The outcome is unknown if the time runs out. */
  public Outcome solve(Formula formula, int... assumptions) {
    return Solving.solve(formula, assumptions, Optional.empty(), settings);
  }

  /**
   * Solves a formula and, only if there is no model, writes a DRAT refutation of it with a unit
   * clause for each assumption.
   *
   * @param force whether the proof may replace a file
   */
  public Outcome prove(Formula formula, int[] assumptions, Path proof, boolean force) {
    return WholeFile.write(
        proof,
        force,
        out -> Solving.solve(formula, assumptions, Optional.of(out), settings),
        Outcome.Unsatisfiable.class::isInstance);
  }

  /** Checks a dataset's hashes and certificates with no solver, and goes on after a failure. */
  public Verification verify(Path dataset) {
    return Verifier.verify(
        dataset, settings.jobs(), failure -> settings.listener().failure(failure.toString()));
  }

  /** Loads a formula into the solver, and starts its time limit. The caller closes the session. */
  public Session open(Formula formula) {
    settings.loadSolverIfTimed();
    return settings.solver().open(formula, settings.deadline());
  }

  /** The settings of an engine. None of them changes the bytes of a formula. */
  public static final class Builder {
    private @Nullable Registry registry;
    private @Nullable String solver;
    private Spec runner = Spec.parse(LOCAL);
    private int jobs = Runtime.getRuntime().availableProcessors();
    private Optional<Duration> timeout = Optional.empty();
    private long maxTries = Settings.DEFAULT_MAX_TRIES;
    private boolean lenient;
    private Listener listener = new Listener() {};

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
     * Returns the engine.
     *
     * @throws org.hardsat.cnf.HardsatException if a solver was asked for and is not available
     */
    public Hardsat build() {
      Registry extensions = registry == null ? Registry.installed() : registry;
      ChosenSolver chosen =
          new ChosenSolver(extensions.solvers(), solver == null ? "auto" : solver);
      if (solver != null) {
        chosen.load();
      }
      return new Hardsat(
          new Settings(extensions, chosen, jobs, timeout, maxTries, lenient, listener), runner);
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new UsageException(message);
      }
    }
  }
}
