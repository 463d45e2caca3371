package org.hardsat.analysis.space.backdoor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.analysis.space.bounds.HittingSets;
import org.hardsat.analysis.space.lookahead.LiteralWeights;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;

/** Closes in on the size of a smallest strong backdoor for unit propagation. */
final class BackdoorSearch {
  /** How many undecided assignments vote on the next variable of a growing set. */
  private static final int VOTERS = 24;

  private static final int LARGEST_GROWN = 128;

  private final Propagator trail;
  private final IndexedFormula formula;
  private final Pacer pacer;
  private final Bounds bounds;
  private final UndecidedAssignments undecided;

  /** Takes a trail at the root, which unit propagation leaves undecided. */
  BackdoorSearch(Propagator trail, Bounds bounds) {
    this.trail = trail;
    this.formula = trail.formula;
    this.pacer = trail.pacer;
    this.bounds = bounds;
    undecided = new UndecidedAssignments(trail);
  }

  void run(long steps) {
    bounds.atLeast(1);
    bounds.atMost(formula.vars - trail.size() - 1);
    int[] ascending = IntStream.rangeClosed(1, formula.vars).toArray();
    DefinedVariables definitions = new DefinedVariables(formula, pacer);
    pacer.attempt(steps / 8, () -> definitions.improve(ascending, bounds));
    pacer.attempt(steps / 8, () -> definitions.improve(byOccurrences(ascending), bounds));
    pacer.attempt(steps / 8, this::packCores);
    pacer.attempt(steps / 2, this::grow);
    if (formula.vars < HittingSets.LARGEST_UNIVERSE) {
      new HittingSets(formula.vars + 1, undecided, pacer).tighten(bounds);
    }
  }

  private int[] byOccurrences(int[] variables) {
    pacer.spend(32L * variables.length);
    int[][] occurrences = formula.occurrences;
    return Arrays.stream(variables)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                v -> -occurrences[2 * v].length - occurrences[2 * v + 1].length))
        .mapToInt(v -> v)
        .toArray();
  }

  /** Cores with no variable in common each need their own. */
  private void packCores() {
    BitSet used = new BitSet();
    for (int count = 1; !bounds.met(); count++) {
      Optional<BitSet> core = undecided.missedBy(used);
      if (core.isEmpty()) {
        bounds.atMost(used.cardinality());
        return;
      }
      used.or(core.get());
      bounds.atLeast(count);
    }
  }

  /** Adds the variable that undecided assignments weigh most until none is left, then prunes. */
  private void grow() {
    LiteralWeights weights = new LiteralWeights(trail, new ResidualFormula(trail));
    int[] set = {};
    while (!bounds.met() && undecided.find(set)) {
      if (set.length >= Math.min(LARGEST_GROWN, 2 * bounds.upper())) {
        return;
      }
      int next = elect(set, weights);
      set = Arrays.copyOf(set, set.length + 1);
      set[set.length - 1] = next;
    }
    for (int i = set.length - 1; i >= 0 && !bounds.met(); i--) {
      bounds.atMost(set.length);
      int dropped = set[i];
      int[] fewer = Arrays.stream(set).filter(v -> v != dropped).toArray();
      if (!undecided.find(fewer)) {
        set = fewer;
        bounds.atMost(set.length);
      }
    }
  }

  private int elect(int[] set, LiteralWeights weights) {
    double[] votes = new double[formula.vars + 1];
    for (int i = 0; i < VOTERS; i++) {
      if (i == 0 || undecided.sample(set)) {
        weights.update();
        for (int v = 1; v < votes.length; v++) {
          votes[v] += weights.ofVariable(v);
        }
      }
    }
    int best = 0;
    for (int v = 1; v < votes.length; v++) {
      best = votes[v] > votes[best] ? v : best;
    }
    return best;
  }
}
