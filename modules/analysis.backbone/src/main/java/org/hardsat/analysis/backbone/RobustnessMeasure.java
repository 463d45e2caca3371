package org.hardsat.analysis.backbone;

import java.util.List;
import java.util.Optional;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;

/** The measure {@code robustness}, with the stopping rule of Singer, Gent and Smaill, 4.2. */
public final class RobustnessMeasure extends AbstractMeasure {
  private static final Parameter<Integer> MIN_TRIALS =
      Parameter.integer("min-trials", 2, 1_000_000, "the fewest trials").withDefault(100);
  private static final Parameter<Double> PRECISION =
      Parameter.real(
              "precision",
              0.001,
              1,
              "trials go on until the standard error is below this share of the mean")
          .withDefault(0.05);

  private static final Field MEAN =
      new Field(
          "robustness.mean",
          Field.Type.REAL,
          "mean deletions; null if the backbone is empty or there is no model");
  private static final Field ERROR =
      new Field("robustness.error", Field.Type.REAL, "the standard error of that mean");
  private static final Field TRIALS =
      new Field("robustness.trials", Field.Type.INTEGER, "the trials made");

  public RobustnessMeasure() {
    super(
        "robustness",
        "Random clause deletions until the backbone is at most half its size",
        List.of(MIN_TRIALS, PRECISION),
        List.of(MEAN, ERROR, TRIALS),
        "hardsat analyze --measure robustness --seed 1 formulas/");
  }

  @Override
  public Fields measure(Subject given, Arguments arguments, RandomSource random) {
    Subject subject = Subjects.compact(given);
    Optional<int[]> backbone = Backbone.of(subject).filter(literals -> literals.length > 0);
    if (backbone.isEmpty()) {
      return Fields.empty();
    }
    RobustnessTrials trials =
        new RobustnessTrials(subject.session(), backbone.get(), random, subject.deadline());
    int least = arguments.get(MIN_TRIALS);
    double sum = 0;
    double squares = 0;
    for (int done = 0; ; ) {
      // Trials run in groups, but the rule looks at them one by one, as if they had not.
      int end = Math.max(least, done + 2 * subject.session().batchSize());
      for (int deletions : trials.run(done, end)) {
        done++;
        sum += deletions;
        squares += (double) deletions * deletions;
        double mean = sum / done;
        double error = Math.sqrt(Math.max(0, squares - sum * mean) / (done - 1) / done);
        if (done >= least && error < arguments.get(PRECISION) * mean) {
          return Fields.of(MEAN, mean).with(ERROR, error).with(TRIALS, done);
        }
      }
    }
  }

  @Override
  public boolean randomized() {
    return true;
  }
}
