package org.hardsat.gen.harden;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;

/**
 * Hill climbing: changes the leader by a move, and keeps the result if it wins the race.
 *
 * <p>What raises one field lowers another, so the moves are learned as the search goes. A move is
 * drawn in proportion to what it has gained of late, and its size is kept where its effect can be
 * told from the noise but does not leap far past the target.
 */
final class HillClimbing {
  /** A run is cut off at this multiple of the target. */
  private static final int CAP = 5;

  /** The moves in a row that change nothing, after which none is expected to. */
  private static final int PATIENCE = 200;

  /**
   * A gain, as a logarithm, above which a move is large enough; at four times this it is too large.
   */
  private static final double GOOD_GAIN = 0.5;

  /** The weight that all moves share, as a part of the weight that they have earned. */
  private static final double EXPLORATION = 0.15;

  /** The leaders that are kept, as the last may lie beyond what the measure can put a value on. */
  private static final int FALLBACKS = 4;

  /** The confirmations that one formula gets, so that it cannot pass by trying often. */
  private static final int MOST_ATTEMPTS = 2;

  private final FormulaEditor editor;
  private final ObjectiveSampler sampler;
  private final double target;
  private final List<Arm> arms;

  HillClimbing(FormulaEditor editor, ObjectiveSampler sampler, double target) {
    this.editor = editor;
    this.sampler = sampler;
    this.target = target;
    arms = Stream.of(Move.values()).filter(m -> m.suits(editor.space())).map(Arm::new).toList();
  }

  /** Returns the first formula that is confirmed to meet the target, or else the best. */
  Confirmation from(Confirmation start) {
    if (start.meets(target)) {
      return start;
    }
    double cap = CAP * Math.max(target, start.value());
    Race race = new Race(start, sampler, cap);
    List<Formula> lastLeaders = new ArrayList<>();
    int attempts = 1;
    int idle = 0;
    while (idle < PATIENCE && !editor.work().exhausted()) {
      Arm arm = draw();
      Formula leader = race.leader();
      Formula changed = arm.move.apply(leader, arm.size(leader), editor);
      if (changed.equals(leader) || !editor.space().admits(changed)) {
        arm.learn(new Race.Result(false, 0, !changed.equals(leader)));
        idle++;
        continue;
      }
      idle = 0;
      Race.Result result = race.challenge(changed);
      if (result.equals(Race.Result.NO_VALUE) && sampler.stopsAt(cap)) {
        changed = eased(changed, 0.7 * cap);
        result = editor.space().admits(changed) ? race.challenge(changed) : result;
      }
      arm.learn(result);
      if (result.won()) {
        lastLeaders.add(0, changed);
        lastLeaders.subList(Math.min(FALLBACKS, lastLeaders.size()), lastLeaders.size()).clear();
        attempts = 0;
      }
      if (attempts < MOST_ATTEMPTS && race.leaderClears(target)) {
        attempts++;
        Optional<Confirmation> confirmed =
            Confirmation.reaching(target, race.value(), race.leader(), sampler);
        if (confirmed.isPresent()) {
          return confirmed.get();
        }
      }
    }
    for (Formula leader : lastLeaders) {
      Optional<Confirmation> best = Confirmation.of(leader, sampler);
      if (best.isPresent()) {
        return best.get().value() > start.value() ? best.get() : start;
      }
    }
    return start;
  }

  /**
   * Brings a formula that leapt too far back below a cap, where its value is affordable. Random
   * clauses make a fragile backbone robust again a little at a time, so their number is bisected.
   */
  private Formula eased(Formula formula, double cap) {
    Formula padded = editor.add(formula, formula.clauses() / 3, ClauseMaker.Preference.RANDOM);
    int tooFew = formula.clauses();
    int enough = padded.clauses();
    while (enough - tooFew > 1 + formula.clauses() / 50) {
      int middle = (tooFew + enough) >>> 1;
      Formula probe = padded.select(ClauseSet.all(middle));
      OptionalDouble value = sampler.roughSample(cap, probe);
      if (value.isEmpty()) {
        tooFew = middle;
      } else if (value.getAsDouble() < cap / 2) {
        enough = middle;
      } else {
        return probe;
      }
    }
    return padded.select(ClauseSet.all(enough));
  }

  private Arm draw() {
    if (!arms.get(0).tried) {
      return arms.get(0);
    }
    double earned = 0;
    for (Arm arm : arms) {
      earned += arm.credit;
    }
    double shared = (EXPLORATION * earned + 1e-9) / arms.size();
    double point = editor.random().nextDouble() * (earned + shared * arms.size());
    for (Arm arm : arms) {
      point -= arm.credit + shared;
      if (point < 0) {
        return arm;
      }
    }
    return arms.get(0);
  }

  /** A move, with what has been learned about it. */
  private static final class Arm {
    private static final double LEAST_SHARE = 0x1p-12;

    private final Move move;
    private boolean tried;

    /** A moving mean of its gains, or its promise until it is tried. */
    private double credit;

    /** Its size, as a share of the clauses. */
    private double share;

    Arm(Move move) {
      this.move = move;
      share = move.firstShare();
      credit = move.promise();
    }

    int size(Formula formula) {
      return (int) Math.ceil(share * formula.clauses());
    }

    void learn(Race.Result result) {
      double gain = result.won() ? result.gain() : 0;
      credit = tried ? credit + (gain - credit) / 2 : gain;
      tried = true;
      if (gain > 4 * GOOD_GAIN || (result.clear() && !result.won())) {
        share = Math.max(share / 2, LEAST_SHARE);
      } else if (gain < GOOD_GAIN) {
        share = Math.min(share * 1.5, move.mostShare());
      }
    }
  }
}
