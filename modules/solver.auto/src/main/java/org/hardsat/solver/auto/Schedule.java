package org.hardsat.solver.auto;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.TreeSize;

/**
 * Decides which search has the next turn at one hard query, and how long that is.
 *
 * <p>DPLL tells how far it is, which gives an estimate of its whole time. Each rival may use a
 * small share of that estimate, and gets it early. So if DPLL will need seconds, little is lost
 * beside it, and if it will need days, the rivals have nearly all the time.
 *
 * <p>Time is reckoned from counts of work and never read off a clock, so the turns, and with them
 * the model that is found, are the same in every run.
 */
final class Schedule {
  /** The searches, with what a step of each is. */
  enum Searcher {
    /** Nodes. */
    DPLL,
    /** Flips. */
    WALK,
    /** Conflicts. */
    CDCL
  }

  /** A turn of that many steps. */
  record Turn(Searcher searcher, long steps) {}

  /**
   * What a rival may use.
   *
   * @param share of DPLL's estimated time
   * @param pace as a multiple of DPLL's time so far
   */
  private record Allowance(double share, double pace) {}

  private static final Map<Searcher, Allowance> IF_RANDOM =
      Map.of(Searcher.WALK, new Allowance(0.06, 12), Searcher.CDCL, new Allowance(0.01, 1.5));
  private static final Map<Searcher, Allowance> IF_STRUCTURED =
      Map.of(Searcher.WALK, new Allowance(0.02, 0.25), Searcher.CDCL, new Allowance(1, 6));

  /** In nanoseconds. A shorter turn is not worth starting a rival for. */
  private static final Map<Searcher, Double> LEAST_TURN =
      Map.of(Searcher.DPLL, 16e6, Searcher.WALK, 2e6, Searcher.CDCL, 24e6);

  /** The first estimates rest on one corner of the tree, and may be far too low. */
  private static final double LEAST_GROWTH = 1.5;

  /** What the first estimates are held to, as they may also be a hundred times too high. */
  private final double ceiling;

  private final Map<Searcher, Allowance> allowances = new EnumMap<>(Searcher.class);
  private final Map<Searcher, Double> nanosPerStep = new EnumMap<>(Searcher.class);
  private final Map<Searcher, Double> spent = new EnumMap<>(Searcher.class);

  Schedule(Formula formula, boolean looksRandom) {
    ceiling = looksRandom ? nanosAtThreshold(formula) : 0;
    allowances.putAll(looksRandom ? IF_RANDOM : IF_STRUCTURED);
    // Fitted to random formulas of widths 3 to 7. Only their ratios matter, and those roughly.
    double length = formula.length();
    nanosPerStep.put(Searcher.DPLL, nanosPerNode(formula));
    nanosPerStep.put(Searcher.WALK, 260 + length / Math.max(1, formula.vars()));
    nanosPerStep.put(Searcher.CDCL, 10_000 + 3 * Math.min(length, 50_000));
  }

  private static double nanosPerNode(Formula formula) {
    return 30 + formula.length() / 18.0;
  }

  /** Returns the nodes of a first turn: enough for most random 3-SAT formulas of 220 variables. */
  static long firstNodes(Formula formula) {
    return (long) (least(Searcher.DPLL) / nanosPerNode(formula));
  }

  /** Returns whether DPLL would need some tenths of a second, if the formula is random. */
  static boolean isLarge(Formula formula) {
    return nanosAtThreshold(formula) > 4e8;
  }

  /**
   * Returns the time of DPLL on the hardest random formulas of that size. It is fitted, within a
   * factor of three, to widths 3 to 7.
   */
  private static double nanosAtThreshold(Formula formula) {
    return 1e9 * StrictMath.pow(2, (TreeSize.grade(formula) - 200) / 11);
  }

  /** Leaves out a rival that is not there. */
  void retire(Searcher rival) {
    allowances.remove(rival);
  }

  /** Notes steps that were taken. */
  void charge(Turn turn) {
    spent.merge(turn.searcher, turn.steps * cost(turn.searcher), Double::sum);
  }

  /** Returns the next turn, given the share of its tree that DPLL has done. */
  Turn next(double done) {
    double dpll = spent(Searcher.DPLL);
    double estimate = dpll * Math.max(LEAST_GROWTH, 1 / done);
    estimate = dpll < ceiling / 4 ? Math.min(estimate, ceiling) : estimate;
    Searcher behind = Searcher.DPLL;
    double owed = 0;
    for (Map.Entry<Searcher, Allowance> rival : allowances.entrySet()) {
      Allowance allowed = rival.getValue();
      double due = Math.min(allowed.share * estimate, allowed.pace * dpll) - spent(rival.getKey());
      // Of two that are due, the one that is owed less is served first, and so never waits long.
      if (due >= least(rival.getKey()) && (behind == Searcher.DPLL || due < owed)) {
        behind = rival.getKey();
        owed = due;
      }
    }
    double nanos = behind == Searcher.DPLL ? Math.max(least(behind), dpll / 4) : owed;
    return new Turn(behind, (long) Math.ceil(nanos / cost(behind)));
  }

  private double spent(Searcher searcher) {
    return spent.getOrDefault(searcher, 0.0);
  }

  private double cost(Searcher searcher) {
    return Objects.requireNonNull(nanosPerStep.get(searcher));
  }

  private static double least(Searcher searcher) {
    return Objects.requireNonNull(LEAST_TURN.get(searcher));
  }
}
