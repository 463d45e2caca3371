package org.hardsat.gen.harden;

import java.util.OptionalDouble;
import org.hardsat.cnf.Formula;

/**
 * Holds the best formula so far, and races challengers against it.
 *
 * <p>Both are sampled until the difference stands out from the noise, so that most losers cost one
 * sample. Costs spread in proportion to their size, so samples are compared as logarithms, with one
 * variance pooled over all formulas.
 */
final class Race {
  private static final int FIRST_SAMPLES = 5;
  private static final int MOST_CHALLENGER_SAMPLES = 3;
  private static final int MOST_LEADER_SAMPLES = 12;

  /** The standard errors by which a challenger loses early, wins early, and wins in the end. */
  private static final double LOSES = -0.5;

  private static final double WINS_EARLY = 2;
  private static final double WINS = 0.5;

  /** The standard deviations by which a leader must exceed the target to be worth confirming. */
  private static final double MARGIN = 0.8;

  /**
   * How a challenge ended.
   *
   * @param won whether the challenger now leads
   * @param gain the logarithm of its value over the leader's; negative infinity if it has none
   * @param clear whether the difference stands out from the noise
   */
  record Result(boolean won, double gain, boolean clear) {
    static final Result NO_VALUE = new Result(false, Double.NEGATIVE_INFINITY, true);
  }

  private final ObjectiveSampler sampler;
  private final double cap;
  private Entrant leader;
  private double squares;
  private long freedom;

  /** Starts with the input in the lead. Values above the cap are not worth waiting for. */
  Race(Confirmation start, ObjectiveSampler sampler, double cap) {
    this.sampler = sampler;
    this.cap = cap;
    leader = new Entrant(start.formula());
    for (int i = 0; i < (sampler.exact() ? 1 : FIRST_SAMPLES); i++) {
      if (!leader.sample()) {
        leader.add(start.value());
      }
    }
  }

  Formula leader() {
    return leader.formula;
  }

  /** Returns a rough value of the leader. */
  double value() {
    return Math.copySign(StrictMath.expm1(Math.abs(leader.mean)), leader.mean);
  }

  /** Returns whether the leader is so far above the target that a confirmation should pass. */
  boolean leaderClears(double target) {
    while (leader.mean - MARGIN * noise() >= scaled(target)) {
      if (leader.count >= 2 || noise() == 0 || !leader.sample()) {
        return true;
      }
    }
    return false;
  }

  Result challenge(Formula formula) {
    Entrant challenger = new Entrant(formula);
    while (challenger.sample()) {
      double gain = challenger.mean - leader.mean;
      double error = noise() * Math.sqrt(1.0 / challenger.count + 1.0 / leader.count);
      boolean clear = Math.abs(gain) > WINS_EARLY * error;
      if (clear
          || error == 0
          || gain < LOSES * error
          || challenger.count == MOST_CHALLENGER_SAMPLES) {
        // Without noise a tie wins, which lets the search cross a plateau.
        boolean won = gain >= WINS * error;
        if (won) {
          leader = challenger;
        } else if (error > 0 && leader.count < MOST_LEADER_SAMPLES) {
          // A leader that won by luck would otherwise block every challenger.
          leader.sample();
        }
        return new Result(won, gain, clear);
      }
    }
    return Result.NO_VALUE;
  }

  private double noise() {
    return freedom == 0 ? 0 : Math.sqrt(squares / (double) freedom);
  }

  /** Returns a logarithm that also takes zero and negative values. */
  static double scaled(double value) {
    return Math.copySign(StrictMath.log1p(Math.abs(value)), value);
  }

  /** A formula with the running mean of its scaled samples. */
  private final class Entrant {
    private final Formula formula;
    private int count;
    private double mean;

    Entrant(Formula formula) {
      this.formula = formula;
    }

    /** Takes one more sample, and returns whether it had a value. */
    boolean sample() {
      OptionalDouble value = sampler.roughSample(cap, formula);
      if (value.isEmpty() && count > 0 && sampler.stopsAt(cap)) {
        // Its other samples show that it is within reach, so this one is merely high.
        value = OptionalDouble.of(cap);
      }
      value.ifPresent(this::add);
      return value.isPresent();
    }

    void add(double value) {
      double before = scaled(value) - mean;
      mean += before / ++count;
      squares += before * (scaled(value) - mean);
      freedom += count > 1 ? 1 : 0;
    }
  }
}
