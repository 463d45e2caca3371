package org.hardsat.analysis.search;

import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.CountingPropagator;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/**
 * How often the Unit Clause heuristic finds a model: it satisfies unit clauses while there are any,
 * else a random literal, and never takes a value back.
 *
 * <p>Chao and Franco, 1986, as Jia, Moore and Strain, AAAI 2005, state it.
 */
public final class UnitClauseMeasure extends AbstractMeasure {
  private static final Field SUCCESS =
      new Field("unit-clause.success", Field.Type.REAL, "share of runs that find a model");

  public UnitClauseMeasure() {
    super(
        "unit-clause",
        "Share of runs in which the Unit Clause heuristic finds a model",
        List.of(WalkMeasure.RUNS),
        List.of(SUCCESS),
        "hardsat analyze --measure unit-clause:runs=100 a.cnf");
  }

  @Override
  public boolean randomized() {
    return true;
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    CountingPropagator assignment = PlainFormula.of(subject).propagator(subject.deadline());
    if (!assignment.start()) {
      return Fields.of(SUCCESS, 0.0);
    }
    int forced = assignment.size();
    int[] order = IntStream.rangeClosed(1, assignment.formula.vars).toArray();
    int runs = arguments.get(WalkMeasure.RUNS);
    int successes = 0;
    for (int run = 0; run < runs; run++) {
      subject.deadline().check();
      random.shuffle(order);
      successes += succeeds(assignment, order, random) ? 1 : 0;
      assignment.undo(forced);
    }
    return Fields.of(SUCCESS, (double) successes / runs);
  }

  /** The first free variable of a random order is uniform among those that are free. */
  private static boolean succeeds(CountingPropagator assignment, int[] order, RandomSource random) {
    for (int variable : order) {
      int code = 2 * variable;
      if (assignment.isFree(code) && !assignment.assign(random.nextBoolean() ? code : code + 1)) {
        return false;
      }
    }
    return true;
  }
}
