package org.hardsat.analysis.space;

import java.util.Arrays;
import org.hardsat.analysis.space.lookahead.LiteralWeights;
import org.hardsat.cnf.index.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a node has a refutation of a given space: it has one of space s if negating
 * literals that fail at space s - 1, in any order, ends in a conflict.
 *
 * <p>Ansótegui, Bonet, Levy and Manyà, AAAI 2008, Figure 1, with the levels of their Lemma 3. An
 * assignment never raises the space. So, unlike the paper, we try the heaviest literals first, and
 * the others in groups: if a group does not fail, neither does any literal in it or implied by it.
 *
 * <p>The recursion is as deep as the space asked for, which the work done bounds by its logarithm.
 */
final class BeamePitassi {
  /** The patience that tries every literal, so that finding nothing proves that there is none. */
  static final int EXHAUSTIVE = Integer.MAX_VALUE;

  /** How many of the heaviest literals are tried first, even if they were cleared before. */
  private static final int FAVOURITES = 3;

  /** Groups grow slowly, since the work on one that fails is lost. */
  private static final int TRIES_PER_GROWTH = 3;

  private final SearchNode node;
  private final Propagator trail;
  private final int patience;

  /** Creates a search that gives up at a node once {@code patience} tries in a row do not fail. */
  BeamePitassi(SearchNode node, int patience) {
    this.node = node;
    this.trail = node.trail;
    this.patience = patience;
  }

  /**
   * Returns a conflict that resolves into a derivation of at most this space, or null. The literals
   * inferred on the way stay on the trail.
   *
   * @throws SearchNode.Satisfiable if it comes upon a model
   */
  @Nullable Lemma refute(int space) {
    if (space < 2) {
      return null;
    } else if (space == 2 && !node.blocking) {
      return node.probe();
    }
    int[] clearedIn = new int[trail.values.length];
    for (int round = 1; ; round++) {
      Lemma conflict = node.blocking ? null : node.probe();
      if (conflict != null) {
        return conflict;
      }
      int mark = trail.size();
      Lemma failure = findFailure(space - 1, candidates(clearedIn), clearedIn, round);
      if (failure == null) {
        return null;
      }
      conflict = node.reverse(failure, mark);
      if (conflict != null) {
        return conflict;
      }
    }
  }

  /** Returns the conflict of one literal that fails, which is left on the trail, or null. */
  private @Nullable Lemma findFailure(int space, int[] order, int[] clearedIn, int round) {
    int mark = trail.size();
    int group = 1;
    int tries = 0;
    for (int at = 0; at < order.length && tries < patience; ) {
      if (clearedIn[order[at]] == round) {
        at++;
        continue;
      }
      Lemma conflict = node.decide(order[at]);
      int taken = 1;
      if (conflict == null) {
        taken += decideMore(order, at + 1, group - 1, clearedIn, round);
        conflict = refute(space);
      }
      if (conflict == null) {
        for (int i = mark; i < trail.size(); i++) {
          clearedIn[trail.literal(i)] = round;
        }
        tries++;
        group = taken + (patience == EXHAUSTIVE && tries % TRIES_PER_GROWTH == 0 ? 1 : 0);
      } else if (taken == 1) {
        return conflict;
      } else {
        group = taken / 2;
      }
      trail.undo(mark);
    }
    return null;
  }

  /** Assumes further literals that are not cleared, short of a conflict, and counts them. */
  private int decideMore(int[] order, int from, int wanted, int[] clearedIn, int round) {
    int taken = 0;
    for (int i = from; i < order.length && taken < wanted; i++) {
      if (clearedIn[order[i]] != round && trail.isFree(order[i])) {
        int mark = trail.size();
        if (node.decide(order[i]) != null) {
          trail.undo(mark);
          break;
        }
        taken++;
      }
    }
    return taken;
  }

  /** Orders the literals of the open clauses: the favourites, the untried, and then the rest. */
  private int[] candidates(int[] clearedIn) {
    LiteralWeights weights = node.weights;
    weights.update();
    long[] keys = new long[clearedIn.length];
    int count = 0;
    for (int literal = 2; literal < keys.length; literal++) {
      float weight = weights.of(literal);
      if (weight > 0) {
        keys[count++] = (long) -Float.floatToRawIntBits(weight) << 32 | literal;
      }
    }
    if (count == 0) {
      throw new SearchNode.Satisfiable();
    }
    trail.pacer.spend(16L * count);
    Arrays.sort(keys, 0, count);
    int[] order = new int[count];
    int filled = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < count; i++) {
        int literal = (int) keys[i];
        if ((i < FAVOURITES || clearedIn[literal] == 0) == (pass == 0)) {
          order[filled++] = literal;
        }
      }
    }
    return order;
  }
}
