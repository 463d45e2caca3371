package org.hardsat.gen.harden;

import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Literals;

/**
 * Builds a clause that rules out many of a sample of models, at a low {@link LiteralCost}.
 *
 * <p>A random clause of three literals rules out an eighth of the models. The last few lie in
 * clusters, and a clause that is chosen for them rules out far more, so a formula becomes
 * unsatisfiable with fewer clauses than its threshold would need.
 */
final class BlockingClause {
  /** A set of models is the bits of a long. */
  static final int MOST_MODELS = Long.SIZE;

  /** What ruling out the whole sample is worth, as a {@link LiteralCost}. */
  private static final long WORTH = 1000;

  /** The first literals that are tried. Each is completed greedily. */
  private static final int STARTS = 32;

  private final int[] literals;
  private final LiteralCost cost;
  private final RandomSource random;

  BlockingClause(int[] literals, LiteralCost cost, RandomSource random) {
    this.literals = literals;
    this.cost = cost;
    this.random = random;
  }

  /**
   * Returns a clause to join the others. It is false in the first model.
   *
   * @param width from 1 to the number of variables
   */
  int[] against(List<Assignment> models, int width, List<int[]> others) {
    int[] allowed = Literals.filter(literals, literal -> !models.get(0).isTrue(literal));
    random.shuffle(allowed);
    long[] falseIn = new long[allowed.length];
    for (int i = 0; i < allowed.length; i++) {
      for (int m = 0; m < models.size(); m++) {
        falseIn[i] |= models.get(m).isTrue(allowed[i]) ? 0 : 1L << m;
      }
    }
    cost.prepare(others, new int[0]);
    long[] costAlone = Arrays.stream(allowed).mapToLong(cost::of).toArray();
    long perModel = WORTH / models.size();

    int[] best = {};
    long least = Long.MAX_VALUE;
    for (int first = 0; first < Math.min(STARTS, allowed.length); first++) {
      int[] clause = new int[width];
      clause[0] = allowed[first];
      long blocked = falseIn[first];
      long total = costAlone[first];
      for (int size = 1; size < width; size++) {
        cost.prepare(others, Arrays.copyOf(clause, size));
        int next = cheapest(allowed, falseIn, blocked, perModel);
        clause[size] = allowed[next];
        blocked &= falseIn[next];
        total += cost.of(allowed[next]);
      }
      total -= perModel * Long.bitCount(blocked);
      if (total < least) {
        least = total;
        best = clause;
      }
    }
    // Solvers break ties by position, so the order of choice must not show.
    random.shuffle(best);
    return best;
  }

  /** Returns the place of the literal whose cost is least, net of the models that stay blocked. */
  private int cheapest(int[] allowed, long[] falseIn, long blocked, long perModel) {
    int cheapest = -1;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < allowed.length; i++) {
      long net = cost.of(allowed[i]) - perModel * Long.bitCount(blocked & falseIn[i]);
      if (net < least && !cost.isTaken(allowed[i])) {
        least = net;
        cheapest = i;
      }
    }
    return cheapest;
  }
}
