package org.hardsat.analysis.redundancy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;

/**
 * The measure {@code fragility}: Cowen's test of removing two clauses (Mathematica Journal, 2020).
 */
public final class FragilityMeasure extends AbstractMeasure {
  private static final Parameter<Integer> REMOVE =
      Parameter.integer("remove", 1, Formula.MAX_CLAUSES, "clauses to remove").withDefault(2);
  private static final Parameter<Integer> MAX_WAYS =
      Parameter.integer(
              "max-ways",
              1,
              1_000_000_000,
              "the most ways to try; where there are more, this many are drawn")
          .withDefault(10_000);

  private static final Field SHARE =
      new Field("fragility.share", Field.Type.REAL, "the share; null if the formula has a model");
  private static final Field WAYS =
      new Field("fragility.ways", Field.Type.INTEGER, "the ways that were tried");
  private static final Field EXACT =
      new Field("fragility.exact", Field.Type.BOOLEAN, "whether those are all the ways");

  /** The ways that are asked about together. */
  private static final int GROUP = 256;

  /** Large sets make smaller groups, of about this many clauses in all. */
  private static final int GROUP_CLAUSES = 1 << 16;

  public FragilityMeasure() {
    super(
        "fragility",
        "The share of ways to remove some clauses that leave an unsatisfiable formula satisfiable",
        List.of(REMOVE, MAX_WAYS),
        List.of(SHARE, WAYS, EXACT),
        "hardsat gen spence --groups 10 --count 10 --measure fragility:remove=2 -o spence/");
  }

  @Override
  public Fields measure(Subject given, Arguments arguments, RandomSource random) {
    Subject subject = Subjects.compact(given);
    if (subject.model().isPresent()) {
      return Fields.empty();
    }
    int clauses = subject.formula().clauses();
    int remove = arguments.get(REMOVE);
    if (remove > clauses) {
      throw new HardsatException(
          "fragility cannot remove " + remove + " of " + clauses + " clauses; lower remove");
    }
    int most = arguments.get(MAX_WAYS);
    long all = choose(clauses, remove, most);
    boolean exact = all <= most;
    long ways = exact ? all : most;

    Removals removals = new Removals(subject.session());
    int[] pool = IntStream.range(0, clauses).toArray();
    List<int[]> group = new ArrayList<>();
    long satisfiable = 0;
    for (long way = 0; way < ways; way++) {
      subject.deadline().check();
      if (!exact) {
        drawFirst(pool, remove, random);
      } else if (way > 0) {
        stepFirst(pool, remove);
      }
      group.add(Arrays.copyOf(pool, remove));
      if (group.size() == GROUP || group.size() > GROUP_CLAUSES / remove || way == ways - 1) {
        satisfiable += removals.countSatisfiable(group);
        group.clear();
      }
    }
    return Fields.of(SHARE, (double) satisfiable / ways).with(WAYS, ways).with(EXACT, exact);
  }

  @Override
  public boolean randomized() {
    return true;
  }

  /** Returns the binomial coefficient, or any number above the cap if it is above that. */
  private static long choose(int n, int k, int cap) {
    long ways = 1;
    for (int i = 0; i < Math.min(k, n - k) && ways <= cap; i++) {
      ways = ways * (n - i) / (i + 1);
    }
    return ways;
  }

  /** Moves a uniformly random set to the first places of the pool. */
  private static void drawFirst(int[] pool, int size, RandomSource random) {
    for (int i = 0; i < size; i++) {
      int j = i + random.nextInt(pool.length - i);
      int drawn = pool[j];
      pool[j] = pool[i];
      pool[i] = drawn;
    }
  }

  /** Steps the rising set in the first places of the pool on to the next. */
  private static void stepFirst(int[] pool, int size) {
    int i = size - 1;
    while (pool[i] == pool.length - size + i) {
      i--;
    }
    pool[i]++;
    for (int j = i + 1; j < size; j++) {
      pool[j] = pool[j - 1] + 1;
    }
  }
}
