package org.hardsat.analysis.search;

import java.util.List;
import java.util.LongSummaryStatistics;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;

/**
 * How far WalkSAT is from a model when its hill-climbing ends: the Hamming distance to the nearest
 * solution, from the first assignment with only a few false clauses.
 *
 * <p>Singer, Gent and Smaill, JAIR 2000, section 3.1.
 */
public final class HdnsMeasure extends WalkMeasure {
  private static final Field MEAN =
      new Field(
          "hdns.mean",
          Field.Type.REAL,
          "mean distance to the nearest model; null if a run gave up");
  private static final Field FLIPS =
      new Field("hdns.flips", Field.Type.REAL, "median flips until a run stops (f5)");
  private static final Parameter<Integer> UNSATISFIED =
      Parameter.integer(
              "unsatisfied",
              0,
              Formula.MAX_CLAUSES,
              "a run stops at this many false clauses or fewer")
          .withDefault(5);

  public HdnsMeasure() {
    super(
        "hdns",
        "Distance to the nearest model once WalkSAT has few false clauses left",
        walkParameters(UNSATISFIED),
        List.of(MEAN, FLIPS),
        "hardsat analyze --measure hdns:unsatisfied=5 a.cnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    ModelCubes cubes = ModelCubes.of(subject);
    if (cubes.unsatisfiable()) {
      return Fields.empty();
    }
    Deadline deadline = subject.deadline();
    NearestModel search = new NearestModel(PlainFormula.of(subject).propagator(deadline));
    LongSummaryStatistics distances = new LongSummaryStatistics();
    RunLengths lengths =
        new WalkRuns(subject, arguments, arguments.get(UNSATISFIED), random)
            .visitingEnds(
                end -> {
                  deadline.check();
                  long[] point = end.words();
                  int listed = cubes.distance(point);
                  distances.accept(cubes.complete() ? listed : search.distance(point, listed));
                });
    return Fields.of(MEAN, lengths.unsolved() == 0 ? distances.getAverage() : null)
        .with(FLIPS, lengths.median());
  }
}
