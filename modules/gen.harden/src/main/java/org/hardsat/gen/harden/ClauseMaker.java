package org.hardsat.gen.harden;

import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Literals;

/** Builds a clause literal by literal, on distinct variables, and true under the anchor if any. */
final class ClauseMaker {
  /** Which literals are preferred. Ties are broken at random. */
  enum Preference {
    RANDOM,
    /**
     * One literal that is true under the anchor and the rest false, so that the signs lead away
     * from it (Jia, Moore and Strain, AAAI 2005, as q goes to 0).
     */
    DECEPTIVE,
    /** The literals of least {@link BalanceCost}. */
    BALANCED
  }

  private final Optional<Assignment> anchor;
  private final RandomSource random;
  private final Deadline deadline;

  ClauseMaker(SearchSpace space, RandomSource random, Deadline deadline) {
    this.deadline = deadline;
    anchor = space.anchor();
    this.random = random;
  }

  /** Returns a clause of allowed literals to join the others, unless they are too few for one. */
  Optional<int[]> make(int width, int[] allowed, Preference preference, Formula others) {
    BalanceCost balance = preference == Preference.BALANCED ? new BalanceCost(others) : null;
    int[] left = allowed.clone();
    random.shuffle(left);
    int[] clause = new int[width];
    boolean safe = anchor.isEmpty();
    for (int i = 0; i < width; i++) {
      deadline.check();
      boolean mustHold = !safe && (preference == Preference.DECEPTIVE || i == width - 1);
      int best = 0;
      long least = Long.MAX_VALUE;
      for (int literal : left) {
        long cost =
            balance != null
                ? balance.of(literal)
                : preference == Preference.DECEPTIVE && holds(literal) ? 1 : 0;
        if (cost < least && (!mustHold || holds(literal))) {
          best = literal;
          least = cost;
        }
      }
      if (best == 0) {
        return Optional.empty();
      }
      int variable = Math.abs(best);
      clause[i] = best;
      safe |= holds(best);
      left = Literals.filter(left, literal -> Math.abs(literal) != variable);
      if (balance != null && i < width - 1) {
        balance.choose(variable);
      }
    }
    // Solvers break ties by position, so the order of choice must not show.
    random.shuffle(clause);
    return Optional.of(clause);
  }

  private boolean holds(int literal) {
    return anchor.isPresent() && anchor.get().isTrue(literal);
  }
}
