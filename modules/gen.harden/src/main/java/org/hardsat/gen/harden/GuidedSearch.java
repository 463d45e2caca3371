package org.hardsat.gen.harden;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hardsat.cnf.Formula;

/**
 * Follows a {@link StructureGuide}, and asks the field only how far it has come.
 *
 * <p>Each step gets one sample, from which the size of the next is set so that it lands a little
 * above the target. Costs grow geometrically along the way, so the confirmation is most of the
 * work.
 */
final class GuidedSearch {
  private static final double FIRST_SWEEPS = 1.0 / 32;
  private static final double MOST_SWEEPS = 32;

  /** How far above the target a step aims, as a logarithm, so that every sample may reach it. */
  private static final double MARGIN = 0.3;

  /** The steps in a row without a new best sample, after which the guide is of no further use. */
  private static final int PATIENCE = 8;

  /** A run is cut off at this multiple of the target. */
  private static final int CAP = 20;

  private final StructureGuide guide;
  private final ObjectiveSampler sampler;
  private final WorkBudget work;
  private final double target;

  GuidedSearch(StructureGuide guide, ObjectiveSampler sampler, WorkBudget work, double target) {
    this.guide = guide;
    this.sampler = sampler;
    this.work = work;
    this.target = target;
  }

  /** Returns the first formula that is confirmed to meet the target, or else the best. */
  Confirmation from(Confirmation start) {
    if (start.meets(target)) {
      return start;
    }
    Formula current = start.formula();
    Formula best = current;
    double level = Race.scaled(start.value());
    double highest = level;
    double sweeps = FIRST_SWEEPS;
    double total = 0;
    for (int idle = 0; idle < PATIENCE && !work.exhausted(); idle++) {
      Optional<Formula> next = guide.step(current, sweeps);
      OptionalDouble sample =
          next.map(formula -> sampler.roughSample(CAP * Math.max(target, start.value()), formula))
              .orElse(OptionalDouble.empty());
      if (sample.isEmpty()) {
        sweeps /= 2;
        continue;
      }
      current = next.orElseThrow();
      double value = sample.getAsDouble();
      if (value >= target) {
        Optional<Confirmation> confirmed = Confirmation.reaching(target, value, current, sampler);
        if (confirmed.isPresent()) {
          return confirmed.get();
        }
      }
      double gain = Race.scaled(value) - level;
      level = Race.scaled(value);
      total += sweeps;
      // Only success lengthens the steps, or a field that the guide does not raise would lead on to
      // formulas that nothing can decide.
      if (level > highest) {
        highest = level;
        best = current;
        idle = -1;
        double wanted = MARGIN + Math.max(0, Race.scaled(target) - level);
        // The last step's rate is noisy, and that of the whole way too high, as gains level off.
        double rate = Math.sqrt(gain / sweeps * (level - Race.scaled(start.value())) / total);
        sweeps = Math.min(wanted / rate, Math.min(total, MOST_SWEEPS));
      }
    }
    return best.equals(start.formula())
        ? start
        : Confirmation.of(best, sampler).filter(end -> end.value() > start.value()).orElse(start);
  }
}
