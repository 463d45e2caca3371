package org.hardsat.analysis.space.lookahead;

import java.util.Arrays;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;

/**
 * Estimates how much making each literal true constrains the open clauses.
 *
 * <p>A literal weighs what the clauses that it shortens weigh, and a shortened clause weighs the
 * product of its other literals, one of which must become true. A few rounds of that look as many
 * steps ahead. The idea is the recursive weight heuristic of the solvers kcnfs and march.
 */
public final class LiteralWeights {
  private static final int ROUNDS = 4;

  /** What a literal forced by a binary clause is worth, against a new binary clause. */
  private static final float FORCED = 5;

  /** What each further literal leaves of a clause's weight. */
  static final float DECAY = 0.2f;

  /** Keeps a variable that occurs apart from one that does not, and sums within range. */
  private static final float FLOOR = 0.02f;

  private static final float CEILING = 100;

  private final Propagator trail;
  private final ResidualFormula open;
  private final float[] weights;
  private final float[] sums;

  public LiteralWeights(Propagator trail, ResidualFormula open) {
    this.trail = trail;
    this.open = open;
    weights = new float[trail.values.length];
    sums = new float[trail.values.length];
  }

  /** Returns a literal's weight: 1 on average, and 0 just if its variable is in no open clause. */
  public float of(int literal) {
    return weights[literal];
  }

  /** Returns the product of the weights of a variable's literals, which favours even splits. */
  public float ofVariable(int variable) {
    return weights[2 * variable] * weights[2 * variable + 1];
  }

  /** Returns the heavier literal of the heaviest variable, or 0 if no clause is open. */
  public int best() {
    int best = 0;
    for (int v = 1; v <= trail.formula.vars; v++) {
      best = ofVariable(v) > ofVariable(best) ? v : best;
    }
    return weights[2 * best] >= weights[2 * best + 1] ? 2 * best : 2 * best + 1;
  }

  /** Weighs the clauses that the trail now leaves open. */
  public void update() {
    open.update();
    Arrays.fill(weights, 1);
    for (int round = 0; round < ROUNDS; round++) {
      trail.pacer.spend(open.size() / 2 + 2L * weights.length);
      Arrays.fill(sums, 0);
      addNarrow();
      addWide();
      normalise();
    }
  }

  private void addNarrow() {
    int[] binary = open.binary;
    for (int i = 0; i < open.binaryEnd; i += 2) {
      sums[binary[i] ^ 1] += FORCED * weights[binary[i + 1]];
      sums[binary[i + 1] ^ 1] += FORCED * weights[binary[i]];
    }
    int[] ternary = open.ternary;
    for (int i = 0; i < open.ternaryEnd; i += 3) {
      int a = ternary[i];
      int b = ternary[i + 1];
      int c = ternary[i + 2];
      sums[a ^ 1] += weights[b] * weights[c];
      sums[b ^ 1] += weights[a] * weights[c];
      sums[c ^ 1] += weights[a] * weights[b];
    }
  }

  private void addWide() {
    int[] wide = open.wide;
    for (int i = 0; i < open.wideEnd; i += wide[i] + 1) {
      float product = 1 / (DECAY * DECAY * DECAY);
      for (int j = 1; j <= wide[i]; j++) {
        product = Math.min(Math.max(product * DECAY * weights[wide[i + j]], 1e-9f), 1e9f);
      }
      for (int j = 1; j <= wide[i]; j++) {
        sums[wide[i + j] ^ 1] += product / weights[wide[i + j]];
      }
    }
  }

  private void normalise() {
    float total = 0;
    int present = 0;
    for (int literal = 0; literal < sums.length; literal += 2) {
      float both = sums[literal] + sums[literal + 1];
      total += both;
      present += both > 0 ? 2 : 0;
    }
    float scale = present == 0 ? 0 : present / total;
    for (int literal = 0; literal < sums.length; literal++) {
      float weight = FLOOR + sums[literal] * scale;
      weights[literal] =
          sums[literal] + sums[literal ^ 1] > 0 ? (weight < CEILING ? weight : CEILING) : 0;
    }
  }
}
