package org.hardsat.solver.bitset.java;

import java.util.Arrays;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;

/**
 * Chooses the literals on which the top of a tree is split, by look-ahead.
 *
 * <p>A literal's weight says how much its clauses want it true, given how much the negations of
 * their other literals are wanted (Mijnders, de Wilde and Heule, "Symbiosis of search and
 * heuristics for random 3-SAT", 2010). The heaviest variables are then tried both ways. A literal
 * that fails is set the other way, and of the rest the best shortens the most weight of clauses on
 * both sides.
 */
final class Splitter {
  /** What {@link #choose} returns for a node with no model. */
  static final int REFUTED = -1;

  /** What it returns for a node that it has only simplified, and that must be looked at again. */
  static final int SIMPLIFIED = 0;

  /** Six rounds make trees a tenth smaller than three, and two a third larger. */
  private static final int ROUNDS = 6;

  private static final int CANDIDATES = 30;
  private static final float LEAST_WEIGHT = 0.1f;

  /** What a clause counts for beside one that is a literal longer. It suits widths 3 to 7. */
  private static final double RATIO = 3.3;

  private final Propagator trail;
  private final ResidualFormula open;

  /** By width, what a clause counts for beside a ternary one. */
  private final float[] importance;

  private float[] weights;
  private float[] next;

  Splitter(Propagator trail, ResidualFormula open) {
    this.trail = trail;
    this.open = open;
    int widest = Arrays.stream(trail.formula.clauses).mapToInt(it -> it.length).max().orElse(0);
    importance = new float[Math.max(widest, 3) + 1];
    for (int width = 0; width < importance.length; width++) {
      importance[width] = (float) StrictMath.pow(RATIO, 3 - width);
    }
    weights = new float[trail.values.length];
    next = new float[trail.values.length];
  }

  /**
   * Returns the literal to try first at the trail's node, whose open clauses are up to date and not
   * none. It leaves on the trail what failed literals imply.
   */
  int choose() {
    weigh();
    int start = trail.size();
    int best = SIMPLIFIED;
    float bestScore = -1;
    for (int literal : candidates()) {
      if (!trail.isFree(literal)) {
        continue;
      }
      float positive = probe(literal);
      float negative = positive < 0 ? 0 : probe(literal ^ 1);
      if (positive < 0 || negative < 0) {
        if (!trail.assign(positive < 0 ? literal ^ 1 : literal, Propagator.NEGATION_FAILED)) {
          return REFUTED;
        }
      } else if (positive * negative > bestScore) {
        bestScore = positive * negative;
        // The side that constrains less is the likelier to have a model.
        best = positive < negative ? literal : literal ^ 1;
      }
    }
    return trail.size() > start ? SIMPLIFIED : best;
  }

  private void weigh() {
    Arrays.fill(weights, 1);
    for (int round = 0; round < ROUNDS; round++) {
      float[] old = weights;
      float[] sums = next;
      Arrays.fill(sums, LEAST_WEIGHT);
      int[] list = open.binary;
      for (int i = 0; i < open.binaryEnd; i += 2) {
        sums[list[i]] += importance[2] * old[list[i + 1] ^ 1];
        sums[list[i + 1]] += importance[2] * old[list[i] ^ 1];
      }
      list = open.ternary;
      for (int i = 0; i < open.ternaryEnd; i += 3) {
        float a = old[list[i] ^ 1];
        float b = old[list[i + 1] ^ 1];
        float c = old[list[i + 2] ^ 1];
        sums[list[i]] += b * c;
        sums[list[i + 1]] += a * c;
        sums[list[i + 2]] += a * b;
      }
      list = open.wide;
      for (int i = 0; i < open.wideEnd; i += 1 + list[i]) {
        float all = importance[list[i]];
        for (int j = i + 1; j <= i + list[i]; j++) {
          all *= old[list[j] ^ 1];
        }
        // A very wide clause may overflow, and says nothing of any one literal.
        for (int j = i + 1; j <= i + list[i] && all < Float.MAX_VALUE / 1e9f; j++) {
          sums[list[j]] += all / old[list[j] ^ 1];
        }
      }
      float total = 0;
      for (int literal = 2; literal < sums.length; literal++) {
        total += trail.isFree(literal) ? sums[literal] : 0;
      }
      float toMeanOfOne = 2 * (trail.formula.vars - trail.size()) / total;
      for (int literal = 2; literal < sums.length; literal++) {
        sums[literal] = Math.max(sums[literal] * toMeanOfOne, 1e-4f);
      }
      weights = sums;
      next = old;
    }
    trail.pacer.spend((long) ROUNDS * open.size());
  }

  /** Returns the positive literals of the free variables whose two weights have most product. */
  private int[] candidates() {
    int[] best = new int[Math.min(CANDIDATES, trail.formula.vars - trail.size())];
    int size = 0;
    for (int literal = 2; literal < weights.length; literal += 2) {
      if (trail.isFree(literal) && (size < best.length || score(literal) > score(best[size - 1]))) {
        int place = size < best.length ? size++ : size - 1;
        for (; place > 0 && score(best[place - 1]) < score(literal); place--) {
          best[place] = best[place - 1];
        }
        best[place] = literal;
      }
    }
    return best;
  }

  private float score(int literal) {
    return weights[literal] * weights[literal ^ 1];
  }

  /** Returns the weight of the clauses that a literal shortens, or -1 if it fails. */
  private float probe(int literal) {
    int mark = trail.size();
    float gain = -1;
    if (trail.assign(literal, Propagator.DECIDED)) {
      gain = LEAST_WEIGHT;
      for (int position = mark; position < trail.size(); position++) {
        gain += shortened(trail.literal(position) ^ 1);
      }
    }
    trail.undo(mark);
    return gain;
  }

  private float shortened(int falsified) {
    byte[] values = trail.values;
    float gain = 0;
    int[] list = trail.narrow[falsified];
    for (int i = 0; i < list.length; i += 3) {
      if (values[list[i]] + values[list[i + 1]] == 2 * Propagator.FREE) {
        gain += importance[2] * weights[list[i] ^ 1] * weights[list[i + 1] ^ 1];
      }
    }
    for (int c : trail.wide[falsified]) {
      float all = 1;
      int width = 0;
      for (int literal : trail.formula.clauses[c]) {
        if (values[literal] == Propagator.TRUE) {
          all = 0;
          break;
        }
        all *= values[literal] == Propagator.FREE ? weights[literal ^ 1] : 1;
        width += values[literal];
      }
      gain += all < Float.MAX_VALUE / 1e9f ? importance[width] * all : 0;
    }
    return gain;
  }
}
