package org.hardsat.gen.harden;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.extension.internal.Decimals;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;
import org.jspecify.annotations.Nullable;

/**
 * The transform {@code harden}: searches for a formula on which a numeric field reaches a target.
 *
 * <p>{@link HillClimbing} is the search, {@link Move} what it tries, {@link Race} how it compares
 * two formulas, and {@link Confirmation} how it decides that it has arrived. With a guide, {@link
 * GuidedSearch} goes first, and the hill climb takes over only if that falls short.
 */
public final class Harden extends AbstractExtension implements Transform {
  private static final Parameter<String> MEASURE =
      Parameter.text("measure", "the numeric field to raise, such as walksat.median");
  private static final Parameter<Double> TARGET =
      Parameter.real("target", -1e300, 1e300, "the value to reach; give this or factor").optional();
  private static final Parameter<Double> FACTOR =
      Parameter.realAbove("factor", 1, 1e100, "the target, as a multiple of the input's value")
          .optional();
  private static final Parameter<Long> BUDGET =
      Parameter.count(
              "budget",
              0,
              Long.MAX_VALUE,
              "the work after which it returns the best formula so far")
          .withDefault(1_000_000L);
  private static final Parameter<String> WITH =
      Parameter.text(
              "with",
              "the measure's own parameters, with commas doubled: strategy=greedy,,noise=0.4")
          .optional();
  private static final Parameter<Boolean> SHUFFLE =
      Parameter.flag(
              "shuffle", "measure shuffled copies, so that no gain rests on names, signs or order")
          .withDefault(true);
  private static final Parameter<Guide> GUIDE =
      Parameter.choice(
              "guide", Guide.class, "let structure steer, and the field only confirm: for CDCL")
          .optional();
  private static final Parameter<String> AGAINST =
      Parameter.text("against", "a second solver: raise the ratio of the field to its value there")
          .optional();

  private static final Claim FIELD =
      Claim.of("harden.measure", Field.Type.TEXT, "the field that was raised");
  private static final Claim GOAL =
      Claim.of("harden.target", Field.Type.REAL, "the value that it was to reach");
  private static final Claim START =
      Claim.of("harden.start", Field.Type.REAL, "its value on the input");
  private static final Claim VALUE =
      Claim.of("harden.value", Field.Type.REAL, "its value on the result");
  private static final Claim LOW =
      Claim.of("harden.low", Field.Type.REAL, "a lower bound on that value, from fresh samples");
  private static final Claim MET =
      Claim.of("harden.met", Field.Type.BOOLEAN, "whether the target was reached");
  private static final Claim WORK =
      Claim.of("harden.work", Field.Type.INTEGER, "the work spent, as budget counts it");

  /** What steers in place of the field. */
  private enum Guide {
    AUTO
  }

  private @Nullable MeasureCatalog measures;

  public Harden() {
    super(
        "harden",
        "Changes clauses until a measure reaches a target, keeping the formula sat or unsat",
        List.of(MEASURE, TARGET, FACTOR, BUDGET, WITH, SHUFFLE, GUIDE, AGAINST),
        "hardsat gen uniform -n 100 -m 429 --where sat --then harden:measure=walksat.median,target=20000 --seed 1",
        "hardsat transform harden:measure=effort.conflicts,factor=10,with=solver=cadical a.cnf --seed 1");
  }

  @Inject
  void setMeasures(MeasureCatalog measures) {
    this.measures = measures;
  }

  /** Spells out the measure's parameters, so that a recipe says what was raised. */
  @Override
  public Arguments resolve(Arguments arguments) {
    String own = objective(arguments).parameters();
    if (arguments.find(TARGET).isPresent() == arguments.find(FACTOR).isPresent()) {
      throw new UsageException("give either target, the value to reach, or factor, the gain");
    }
    return own.isEmpty() ? arguments : arguments.with(WITH, own);
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return List.of(Claim.SAT.asIn(ofInput), FIELD, GOAL, START, VALUE, LOW, MET, WORK);
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    CompactFormula names = new CompactFormula(input.formula(), context.deadline());
    Formula source = names.formula();
    String field = arguments.get(MEASURE);
    WorkBudget work = new WorkBudget(arguments.get(BUDGET));
    Objective objective = objective(arguments);
    ObjectiveSampler sampler =
        new ObjectiveSampler(objective, arguments.get(SHUFFLE), names, context, work);
    Confirmation start = Confirmation.of(source, sampler).orElseThrow(() -> noValue(objective));
    double target = arguments.find(TARGET).orElseGet(() -> multiple(start.value(), arguments));
    SearchSpace space = SearchSpace.of(source, context);
    Confirmation end = start;
    boolean guided = arguments.find(GUIDE).isPresent();
    if (guided) {
      StructureGuide guide = new StructureGuide(space, context, work);
      end = new GuidedSearch(guide, sampler, work, target).from(start);
      space = space.anchoredIn(end.formula(), context);
    }
    if (!guided || !work.exhausted()) {
      end = new HillClimbing(new FormulaEditor(space, context, work), sampler, target).from(end);
    }

    Guarantees guarantees =
        space
            .anchor()
            .map(
                model ->
                    CompactFormula.isSparse(input.formula())
                        ? Guarantees.none().claiming(Claim.SAT, true)
                        : Guarantees.none().satisfiedBy(model))
            .orElseGet(Guarantees.none()::unsatisfiable)
            .claiming(FIELD, field)
            .claiming(GOAL, target)
            .claiming(START, inRange(start.value()))
            .claiming(VALUE, inRange(end.value()))
            .claiming(LOW, inRange(end.low()))
            .claiming(MET, end.meets(target))
            .claiming(WORK, work.spent());
    if (!end.meets(target)) {
      context.warn(miss(objective.name(), target, end, work));
    }
    return new Instance(
        names.restore(end.formula()).annotated(input.formula().annotations().withoutGroups()),
        guarantees);
  }

  /** A count beyond the range of a real is compared as the largest, which is not its value. */
  private static @Nullable Double inRange(double value) {
    return Math.abs(value) < Double.MAX_VALUE ? value : null;
  }

  private Objective objective(Arguments arguments) {
    MeasureCatalog installed =
        Objects.requireNonNull(measures, "the engine has not injected measures");
    Objective own =
        Objective.of(installed, arguments.get(MEASURE), arguments.find(WITH).orElse(""));
    return arguments.find(AGAINST).map(own::against).orElse(own);
  }

  private static HardsatException noValue(Objective objective) {
    if (objective.rival().isPresent()) {
      return new HardsatException(
          "harden: "
              + objective.name()
              + " has no value on this formula, as a solver does not report that field or ran into"
              + " its limit; choose another field, such as effort.seconds");
    }
    return new HardsatException(
        "harden: "
            + objective.field()
            + " has no value on this formula, so it cannot be raised; choose another field, or"
            + " put Recipe.where(\"sat\") first if it needs a model");
  }

  private static double multiple(double start, Arguments arguments) {
    if (start <= 0) {
      throw new HardsatException(
          "harden: factor needs a positive value, and "
              + arguments.get(MEASURE)
              + " is "
              + Decimals.format(start)
              + " on this formula; give a target");
    }
    double target = start * arguments.get(FACTOR);
    if (Double.isInfinite(target)) {
      throw new HardsatException(
          "harden: "
              + arguments.get(MEASURE)
              + " would have to pass 1e308, where it cannot"
              + " compare values; choose another field");
    }
    return target;
  }

  private static String miss(String field, double target, Confirmation end, WorkBudget work) {
    return "harden missed the target "
        + Decimals.format(target)
        + ": "
        + field
        + " is "
        + Decimals.format(end.value())
        + (end.value() >= target ? ", too close to be sure" : "")
        + (work.exhausted()
            ? "; raise budget or lower the target"
            : "; no move changes the formula, so start from another");
  }
}
