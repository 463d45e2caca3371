package org.hardsat.analysis.search;

import java.util.Arrays;
import org.hardsat.cnf.Deadline;
import org.hardsat.solver.LocalSearch;
import org.hardsat.solver.LocalSearch.Plan;
import org.hardsat.solver.LocalSearch.Strategy;
import org.hardsat.solver.internal.Pacer;
import org.jspecify.annotations.Nullable;

/**
 * WalkSAT on occurrence lists, for a plain formula of any size with no empty clause. A flip costs
 * time in proportion to the occurrences of its variable.
 *
 * <p>Selman, Kautz and Cohen, AAAI 1994; McAllester, Selman and Kautz, AAAI 1997. {@link
 * LocalSearch} defines each draw.
 */
final class SparseWalk {
  private static final long LOW_HALF = 0xffffffffL;

  private final Occurrences formula;
  private final Plan plan;
  private final long noise;
  private final Pacer pacer;
  private final WalkState state;

  /** For R-Novelty, the time of each variable's last flip in this try, or 0. */
  private final long[] flippedAt;

  private long random;

  /** Prepares for runs that add to a tally, unless it is null. */
  SparseWalk(Occurrences formula, Plan plan, long @Nullable [] tally, Deadline deadline) {
    this.formula = formula;
    this.plan = plan;
    noise = plan.scaledNoise();
    pacer = new Pacer(deadline);
    state = new WalkState(formula, tally, pacer);
    flippedAt = new long[plan.strategy() == Strategy.RNOVELTY ? formula.vars + 1 : 0];
  }

  /** Makes a run, and returns its flips or {@link LocalSearch#GAVE_UP}. */
  long run(long seed) {
    random = seed;
    long flips = 0;
    do {
      state.begin(this::draw);
      Arrays.fill(flippedAt, 0);
      long limit = Math.min(plan.tryFlips(), plan.maxFlips() - flips);
      while (state.falseCount() > plan.unsatisfied() && state.time() < limit) {
        step();
      }
      state.end();
      flips += state.time();
      if (state.falseCount() <= plan.unsatisfied()) {
        return flips;
      }
    } while (flips < plan.maxFlips());
    return LocalSearch.GAVE_UP;
  }

  /** Returns the words of the assignment at which the last run ended, until the next one starts. */
  long[] values() {
    return state.values();
  }

  private void step() {
    long draw = draw();
    long scaled = (draw >>> 32) * state.falseCount();
    int clause = state.falseClause((int) (scaled >>> 32));
    int start = formula.starts[clause];
    int end = formula.starts[clause + 1];
    pacer.spend(end - start);
    if (plan.strategy() == Strategy.RNOVELTY) {
      int code = chooseNovel(start, end, scaled & LOW_HALF, draw & LOW_HALF);
      state.flip(code);
      flippedAt[code >> 1] = state.time();
    } else {
      state.flip(chooseByBreaks(start, end, (scaled & LOW_HALF) < noise, draw & LOW_HALF));
    }
  }

  private int chooseByBreaks(int start, int end, boolean noisy, long tie) {
    int[] codes = formula.codes;
    int least = Integer.MAX_VALUE;
    for (int i = start; i < end; i++) {
      least = Math.min(least, state.breaks(codes[i]));
    }
    if (noisy && (least > 0 || plan.strategy() == Strategy.GREEDY)) {
      return codes[start + pick(tie, end - start)];
    }
    int candidates = 0;
    for (int i = start; i < end; i++) {
      candidates += state.breaks(codes[i]) == least ? 1 : 0;
    }
    int position = start - 1;
    for (int left = pick(tie, candidates); left >= 0; ) {
      left -= state.breaks(codes[++position]) == least ? 1 : 0;
    }
    return codes[position];
  }

  private int chooseNovel(int start, int end, long chance, long tie) {
    if (end - start == 1 || state.time() % 100 == 99) {
      return formula.codes[start + pick(tie, end - start)];
    }
    int best = 0;
    int second = 0;
    int bestScore = Integer.MAX_VALUE;
    int secondScore = Integer.MAX_VALUE;
    long latest = 0;
    for (int i = start; i < end; i++) {
      int code = formula.codes[i];
      int score = state.breaks(code) - state.makes(code);
      long time = flippedAt[code >> 1];
      latest = Math.max(latest, time);
      if (score < bestScore || (score == bestScore && time < flippedAt[best >> 1])) {
        second = best;
        secondScore = bestScore;
        best = code;
        bestScore = score;
      } else if (score < secondScore || (score == secondScore && time < flippedAt[second >> 1])) {
        second = code;
        secondScore = score;
      }
    }
    if (latest == 0 || flippedAt[best >> 1] != latest) {
      return best;
    }
    return chance < 2 * noise - (secondScore - bestScore > 1 ? 1L << 32 : 0) ? second : best;
  }

  private static int pick(long tie, int candidates) {
    return (int) ((tie * candidates) >>> 32);
  }

  /** SplitMix64 (Steele, Lea and Flood, 2014). */
  private long draw() {
    random += 0x9e3779b97f4a7c15L;
    long z = (random ^ (random >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
