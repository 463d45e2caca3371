package org.hardsat.gen.harden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.TrueCounts;

/**
 * Finds models by WalkSAT (Selman, Kautz and Cohen, AAAI 1994). Unlike a solver's models, they
 * depend on the seed alone, so they may steer a search.
 */
final class ModelSampler {
  private static final double NOISE = 0.55;

  /** The flips of one call, for each literal of the formula. */
  private static final long FLIPS_PER_LITERAL = 100;

  /** A run gives this many neighbouring models, which show what their cluster has in common. */
  private static final int MODELS_PER_RUN = 4;

  private final int[] variables;
  private final RandomSource random;
  private final Deadline deadline;
  private final WorkBudget work;

  ModelSampler(int[] variables, RandomSource random, Deadline deadline, WorkBudget work) {
    this.variables = variables;
    this.random = random;
    this.deadline = deadline;
    this.work = work;
  }

  /** Returns up to that many models. That it finds none proves nothing. */
  List<Assignment> sample(Formula formula, int most) {
    List<Assignment> models = new ArrayList<>();
    TrueCounts state = TrueCounts.withBreaks(formula, deadline);
    long[] words = new long[Assignment.wordsFor(formula.vars())];
    long flipsLeft = FLIPS_PER_LITERAL * formula.length();
    while (flipsLeft > 0 && models.size() < most) {
      Arrays.setAll(words, w -> random.nextLong());
      state.start(Assignment.fromWords(formula.vars(), words, 0).words(), null);
      walk(state, flipsLeft);
      for (int i = 0; i < MODELS_PER_RUN && state.falseCount() == 0 && models.size() < most; i++) {
        models.add(Assignment.fromWords(formula.vars(), state.values(), 0));
        flipFreeVariables(state);
      }
      flipsLeft -= state.falseCount() > 0 ? flipsLeft : state.time() + formula.length();
    }
    work.steps(state.pacer.spent());
    return models;
  }

  /** Walks to a model, the limit, or an empty clause. */
  private void walk(TrueCounts state, long flips) {
    Formula formula = state.formula;
    while (state.falseCount() > 0 && state.time() < flips) {
      int clause = state.falseClause(random.nextInt(state.falseCount()));
      int width = formula.width(clause);
      if (width == 0) {
        return;
      }
      int first = random.nextInt(width);
      int any = Math.abs(formula.literal(formula.start(clause) + first));
      int best = any;
      for (int i = 1; i < width; i++) {
        int v = Math.abs(formula.literal(formula.start(clause) + (first + i) % width));
        best = state.breaks(v) < state.breaks(best) ? v : best;
      }
      state.flip(state.breaks(best) > 0 && random.nextDouble() < NOISE ? any : best);
    }
  }

  private void flipFreeVariables(TrueCounts state) {
    for (int i = 0; i < 4L * variables.length; i++) {
      int v = variables[random.nextInt(variables.length)];
      if (state.breaks(v) == 0) {
        state.flip(v);
      }
    }
  }
}
