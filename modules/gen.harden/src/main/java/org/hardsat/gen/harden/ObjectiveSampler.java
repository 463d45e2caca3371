package org.hardsat.gen.harden;

import java.util.OptionalDouble;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.gen.Context;

/** Takes samples of the objective. No two share a random stream or a shuffling. */
final class ObjectiveSampler {
  // Both are odd, so that the median of their medians is the median of all runs.
  private static final int ROUGH_RUNS = 5;
  private static final int CAREFUL_RUNS = 15;

  /** A sample is first tried with runs cut off at this multiple of its likely value. */
  private static final double HEADROOM = 2;

  private final Objective rough;
  private final Objective careful;
  private final boolean shuffles;
  private final CompactFormula names;
  private final Context context;
  private final WorkBudget work;
  private final RandomSource streams;
  private long taken;

  /** Takes samples of formulas over compact variables. The measure sees the original ones. */
  ObjectiveSampler(
      Objective objective,
      boolean shuffles,
      CompactFormula names,
      Context context,
      WorkBudget work) {
    this.names = names;
    rough = objective.withAtMost(ROUGH_RUNS);
    careful = objective.withAtMost(CAREFUL_RUNS);
    this.shuffles = shuffles;
    this.context = context;
    this.work = work;
    streams = context.random().derive("samples");
  }

  /** Returns whether the measure gives one value for a formula as it is written. */
  boolean repeats() {
    return !careful.measure().randomized();
  }

  /** Returns whether all samples of a formula are known to be equal. */
  boolean exact() {
    return repeats() && !shuffles;
  }

  /**
   * Returns a sample, unless the field does not apply.
   *
   * @param guess about what it will be, or infinity. It saves work, and leaves the value alone
   */
  OptionalDouble sample(Formula formula, double guess) {
    long number = taken++;
    OptionalDouble value =
        careful
            .cappedAt(HEADROOM * guess)
            .map(capped -> measure(capped, formula, shuffles, number))
            .orElse(OptionalDouble.empty());
    return value.isPresent() ? value : measure(careful, formula, shuffles, number);
  }

  /** Returns a cheaper sample, or nothing, as it also may for a value above the cap. */
  OptionalDouble roughSample(double cap, Formula formula) {
    return measure(rough.cappedAt(cap).orElse(rough), formula, shuffles, taken++);
  }

  /** Returns whether rough samples give up at this cap. */
  boolean stopsAt(double cap) {
    return rough.cappedAt(cap).isPresent();
  }

  /** Returns a sample of the formula itself, not of a shuffled copy. */
  OptionalDouble asWritten(Formula formula) {
    return measure(careful, formula, false, taken++);
  }

  private OptionalDouble measure(Objective asked, Formula formula, boolean shuffle, long number) {
    RandomSource random = streams.derive(number);
    Formula copy = shuffle ? shuffled(formula, random.derive("shuffle")) : formula;
    OptionalDouble own = valueOf(asked.field(), fields(asked, asked.arguments(), copy, random));
    if (own.isEmpty() || asked.rival().isEmpty()) {
      return own;
    }
    Fields theirs = fields(asked, asked.rival().get(), copy, random.derive("rival"));
    OptionalDouble divisor = valueOf(asked.field(), theirs);
    // If a limit stopped the rival, its cost may be any higher one, and the ratio any lower one.
    return divisor.isEmpty() || theirs.isCensored(asked.field())
        ? OptionalDouble.empty()
        : OptionalDouble.of(asked.ratio(own.getAsDouble(), divisor.getAsDouble()));
  }

  private Fields fields(Objective asked, Arguments arguments, Formula copy, RandomSource random) {
    try (Subject subject = new Subject(names.restore(copy), context.solver(), context.deadline())) {
      Fields result = asked.measure().measure(subject, arguments, random);
      // A measure that runs out of time may return bounds, which must not steer the search.
      context.deadline().check();
      work.measurement(result);
      return result;
    }
  }

  private static OptionalDouble valueOf(String field, Fields result) {
    return result.get(field).orElse(null) instanceof Number value
        ? OptionalDouble.of(
            Math.max(-Double.MAX_VALUE, Math.min(value.doubleValue(), Double.MAX_VALUE)))
        : OptionalDouble.empty();
  }

  /** Renames the variables in use among themselves, flips signs, and reorders everything. */
  private Formula shuffled(Formula formula, RandomSource random) {
    UsedVariables used = new UsedVariables(formula, context.deadline());
    int[] images = used.toArray();
    random.shuffle(images);
    for (int i = 0; i < images.length; i++) {
      images[i] *= random.nextBoolean() ? 1 : -1;
    }
    Formula.Builder copy = Formula.builder(formula.vars());
    Pacer pacer = new Pacer(context.deadline());
    for (int c : random.permutation(formula.clauses())) {
      int[] clause = formula.clause(c);
      pacer.spend(clause.length);
      for (int i = 0; i < clause.length; i++) {
        clause[i] = Integer.signum(clause[i]) * images[used.rank(clause[i])];
      }
      random.shuffle(clause);
      copy.add(clause);
    }
    return copy.build();
  }
}
