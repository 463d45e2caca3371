package org.hardsat.workbench.fuzz.draw;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Spec;
import org.hardsat.gen.Generator;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.proof.Proofs;
import org.hardsat.solver.testkit.SmallFormulas;
import org.hardsat.solver.testkit.calls.CallSequence;

/**
 * The tests of a fuzzing run. Each is a function of the seed, its index and the installed families.
 * A formula that hardsat's own search does not decide within its budget makes way for a smaller
 * one.
 */
public final class TestSource {
  /** The first tests are small, so that a common bug is met where it is quick to shrink. */
  private static final int SMALL_TESTS = 100;

  private static final int USUAL_CONFLICTS = 100;
  private static final int HIGHEST_BOUNDARY = 1 << 20;

  /** The clauses per variable at which half of random k-SAT has a model, for k from 2. */
  private static final double[] THRESHOLDS = {1, 4.3, 9.9, 21, 43, 88};

  private static final List<Formula> CORNERS = SmallFormulas.odd();

  private final RandomSource root;
  private final List<FamilySampler> families;
  private final int conflicts;
  private final boolean withCalls;

  /** A kind of formula at any size. It may refuse one. */
  private record Origin(String name, int size, int conflicts, IntFunction<Optional<Formula>> at) {}

  /**
   * Creates the source.
   *
   * @param examples parameters that families are known to take
   * @param conflicts the budget of the hardest formulas
   * @param withCalls whether a test may do more than decide its formula
   */
  public TestSource(
      long seed, List<Generator> families, List<Spec> examples, int conflicts, boolean withCalls) {
    root = RandomSource.of(seed);
    this.families = families.stream().map(family -> new FamilySampler(family, examples)).toList();
    this.conflicts = conflicts;
    this.withCalls = withCalls;
  }

  /** Returns a test. Any thread may call it. */
  public DrawnTest draw(long index) {
    if (index < CORNERS.size()) {
      return new DrawnTest(CallSequence.of(CORNERS.get((int) index)), "corner case", false);
    }
    RandomSource random = root.derive(index);
    boolean small = index < SMALL_TESTS;
    while (true) {
      Origin origin = origin(random, small);
      for (int size = origin.size; size > 0; size = size * 2 / 3) {
        Optional<Formula> formula = origin.at.apply(size);
        Outcome answer =
            formula.isEmpty()
                ? new Outcome.Unknown()
                : Proofs.search().solve(formula.get(), origin.conflicts, Deadline.none());
        if (!(answer instanceof Outcome.Unknown)) {
          return finish(formula.orElseThrow(), answer.findModel(), origin.name, small, random);
        }
      }
    }
  }

  private DrawnTest finish(
      Formula tidy, Optional<Assignment> model, String name, boolean small, RandomSource random) {
    Formula formula =
        random.nextInt(3) == 0
            ? tidy
            : OddShapes.apply(tidy, model, small ? 64 : HIGHEST_BOUNDARY, random);
    CallSequence sequence =
        withCalls ? RandomCalls.about(formula, random) : CallSequence.of(formula);
    return new DrawnTest(sequence, name, model.isEmpty());
  }

  private Origin origin(RandomSource random, boolean small) {
    int percent = random.nextInt(small ? 95 : 100);
    int usual = Math.min(conflicts, USUAL_CONFLICTS);
    int size = FuzzSizes.upTo(random, 2, small ? 8 : 60);
    if (percent < 35 && !families.isEmpty()) {
      // Some families anneal or search, and are slow to draw any larger.
      return ofFamily(random, FuzzSizes.upTo(random, 3, small ? 8 : 13), usual);
    } else if (percent < 60) {
      return shape("mixed", Math.min(size, 20), usual, n -> SmallFormulas.mixed(random, n));
    } else if (percent < 70) {
      int width = 2 + Math.min(random.nextInt(6), random.nextInt(6));
      return shape("k-SAT", width > 4 ? size / 8 + 1 : size, usual, n -> kSat(random, n, width));
    } else if (percent < 80) {
      return shape("miter", size / 2, usual, n -> MiterFormulas.draw(random, n));
    } else if (percent < 95) {
      int vars = small || random.nextBoolean() ? size : FuzzSizes.nearBoundary(random, 256);
      return shape("tight", vars, usual, n -> TightFormulas.draw(random, n));
    } else if (percent < 97) {
      int vars = FuzzSizes.nearBoundary(random, 4096);
      return shape("tight", vars, usual, n -> TightFormulas.draw(random, n));
    }
    int budget = FuzzSizes.upTo(random, Math.max(1, conflicts / 32), conflicts);
    // Refuting random 3-SAT takes twice the conflicts for every 18 variables.
    int vars = (int) (18 * StrictMath.log(1 + budget / 12.0) / StrictMath.log(2)) + 1;
    return percent < 99 || families.isEmpty()
        ? shape("k-SAT", vars, Math.min(conflicts, 2 * budget), n -> kSat(random, n, 3))
        : ofFamily(random, FuzzSizes.upTo(random, 14, vars / 2), budget);
  }

  private Origin ofFamily(RandomSource random, int size, int budget) {
    FamilySampler family = families.get(random.nextInt(families.size()));
    return new Origin(family.id(), size, budget, n -> family.draw(random, n));
  }

  private static Origin shape(String name, int size, int budget, IntFunction<Formula> at) {
    return new Origin(name, size, budget, n -> Optional.of(at.apply(n)));
  }

  private static Formula kSat(RandomSource random, int size, int width) {
    int vars = size + width - 1;
    double ratio = THRESHOLDS[width - 2] * (0.9 + 0.3 * random.nextDouble());
    return SmallFormulas.uniform(random, vars, (int) (ratio * vars), width);
  }

  /** Returns a line for each family that was asked and has given no formula. */
  public List<String> barrenFamilies() {
    return families.stream()
        .flatMap(
            family ->
                family.whyBarren().stream()
                    .map(why -> "the family " + family.id() + " gave no small formula: " + why))
        .toList();
  }
}
