package org.hardsat.engine.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.engine.work.Settings;
import org.hardsat.extension.Fields;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Context;
import org.hardsat.gen.Instance;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.store.Failures;

/**
 * Makes the instances of a recipe by rejection: a candidate goes through the steps in order, and
 * one that fails a condition is replaced by a new candidate from the family.
 */
public final class RecipeMaker implements Maker {
  private final Settings settings;
  private final Plan plan;
  private final List<String> command;

  /**
   * Checks a recipe.
   *
   * @throws UsageException if it names what is not there, or asks for the impossible
   */
  public RecipeMaker(Request recipe, Settings settings) {
    this.settings = settings;
    this.plan = Plan.of(recipe, settings.registry());
    this.command = plan.command(plan.decidingMeasures());
    settings.loadSolverIfTimed();
  }

  @Override
  public Map<String, Object> description() {
    return plan.description();
  }

  @Override
  public Optional<List<String>> command() {
    return Optional.of(plan.command(plan.measures()));
  }

  @Override
  public Product make(long seed, long index, boolean whole) {
    Search search = new Search(seed, index);
    if (!whole
        && plan.steps().isEmpty()
        && plan.measures().isEmpty()
        && plan.family().extension() instanceof StreamingGenerator streaming) {
      return search.streamed(streaming);
    }
    return search.naming(search::run);
  }

  /** The search for one instance. */
  private final class Search {
    private final long seed;
    private final long index;
    private final RandomSource root;
    private final Deadline deadline = settings.deadline();
    private final long[] rejected = new long[plan.steps().size()];
    private final Tries tries = new Tries(settings.maxTries());
    private long attempt;

    Search(long seed, long index) {
      this.seed = seed;
      this.index = index;
      this.root = RandomSource.of(seed);
    }

    Product streamed(StreamingGenerator family) {
      return new Product(
          comments(),
          sink ->
              naming(
                      () ->
                          plan.family()
                              .callWithin(
                                  deadline,
                                  (unused, given) -> family.stream(given, familyContext(), sink)))
                  .claims(),
          Optional.empty());
    }

    Product run() {
      for (; tries.allow(attempt + 1); attempt++) {
        deadline.check();
        Optional<Product> accepted = tryCandidate();
        if (accepted.isPresent()) {
          return accepted.get();
        }
      }
      StringJoiner reasons = new StringJoiner(", ");
      for (int s = 0; s < rejected.length; s++) {
        if (rejected[s] > 0) {
          reasons.add(rejected[s] + " failed '" + plan.steps().get(s) + "'");
        }
      }
      throw new HardsatException(
          "no candidate met the conditions in "
              + attempt
              + " tries ("
              + reasons
              + "); loosen them, change the family's parameters, or raise --max-tries");
    }

    private Optional<Product> tryCandidate() {
      Instance instance =
          plan.family()
              .callWithin(deadline, (family, given) -> family.generate(given, familyContext()));
      Fields claimed = instance.guarantees().claims();
      int transforms = 0;
      Measurements measurements = measure(instance, transforms);
      try {
        for (int s = 0; s < rejected.length; s++) {
          Plan.Step step = plan.steps().get(s);
          if (step instanceof Filter filter) {
            Optional<Instance> passed = filter.test(instance, measurements);
            if (passed.isEmpty()) {
              if (transforms == 0) {
                requireAChance(filter, claimed);
              }
              rejected[s]++;
              return Optional.empty();
            }
            instance = passed.get();
          } else if (step instanceof Plan.Change change) {
            measurements.close();
            instance = apply(change, instance);
            measurements = measure(instance, ++transforms);
          }
        }
        Product product =
            Product.of(
                comments(), instance, plan.measures(), measurements, name(), settings.listener());
        return Optional.of(
            instance
                .guarantees()
                .source()
                .map(from -> product.with(Fields.of(TransformMaker.SOURCE_HASH, GbdHash.of(from))))
                .orElse(product));
      } finally {
        measurements.close();
      }
    }

    /** Ends the search if a condition has failed on what the family claims of every candidate. */
    private void requireAChance(Filter filter, Fields claimed) {
      Optional<Object> value = claimed.get(filter.field());
      if (value.isPresent() && plan.family().extension().hasFixedClaims()) {
        throw new HardsatException(
            plan.family().id() + " gives it " + filter.ruledOutBy(value.get()));
      }
    }

    private Instance apply(Plan.Change change, Instance input) {
      String id = change.transform().id();
      Context context = context(random -> Streams.ofTransform(random, id, change.occurrence()));
      return change
          .transform()
          .callWithin(deadline, (transform, given) -> transform.apply(input, given, context));
    }

    private Measurements measure(Instance instance, int transforms) {
      RandomSource candidate = Streams.ofCandidate(root, index, attempt);
      return new Measurements(
          instance.formula(), settings.solver(), deadline, candidate, transforms);
    }

    private Context familyContext() {
      return context(random -> Streams.ofFamily(random, plan.family().id()));
    }

    private Context context(UnaryOperator<RandomSource> stream) {
      long current = attempt;
      return new Context(
          index,
          anyIndex -> stream.apply(Streams.ofCandidate(root, anyIndex, current)),
          settings.solver(),
          deadline,
          tries::allow,
          warning -> settings.listener().warning(name() + ": " + warning));
    }

    private List<String> comments() {
      List<String> words = new ArrayList<>(command);
      words.addAll(List.of("--seed", Long.toString(seed), "--from", Long.toString(index)));
      words.addAll(tries.option());
      return List.of(Shell.hardsat(words));
    }

    private String name() {
      return "instance " + index;
    }

    <T> T naming(Supplier<T> work) {
      try {
        return work.get();
      } catch (UsageException e) {
        throw e;
      } catch (HardsatException e) {
        Failures.stopIfInterrupted();
        throw new HardsatException(Failures.of(name(), e), e);
      }
    }
  }
}
