package org.hardsat.solver.bitset.java;

import java.util.stream.IntStream;

/**
 * Learns where look-ahead should hand a node to the kernel.
 *
 * <p>A node's slack is the logarithm of the models that a random formula of its shape would have.
 * It falls with each decision, and the size of the tree below falls with it. The cutoff starts just
 * above the first node that look-ahead refutes, and each cube then moves it by how far that cube's
 * size was off.
 */
final class Cutoff {
  private static final double[] BITS =
      IntStream.range(0, 32).mapToDouble(width -> -log2(1 - Math.scalb(1.0, -width))).toArray();

  /** How many doublings of its size a cube's slack is trusted for. */
  private static final double FARTHEST = 3;

  /** About how many cubes the cutoff is an average of. */
  private static final double MEMORY = 6;

  private final double cubeNodes;
  private double slack = Double.NEGATIVE_INFINITY;
  private double rootSlack = Double.NaN;

  /** The slack that one decision takes, which about halves a tree. */
  private double step = 1;

  Cutoff(double cubeNodes) {
    this.cubeNodes = cubeNodes;
  }

  /** Returns the slack that a clause of this width takes. */
  static double bitsOf(int width) {
    return width < BITS.length ? BITS[width] : 0;
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }

  boolean isReachedBy(double nodeSlack) {
    return nodeSlack <= slack;
  }

  /** Hears of a node that look-ahead takes on. */
  void split(double nodeSlack, int depth) {
    if (Double.isNaN(rootSlack)) {
      rootSlack = nodeSlack;
    } else if (depth > 0) {
      step = Math.max(0.1, (rootSlack - nodeSlack) / depth);
    }
  }

  /** Hears of a node that look-ahead has refuted, which the kernel would have done for less. */
  void refuted(double nodeSlack) {
    slack = Math.max(slack, nodeSlack + step);
  }

  /** Hears of a cube that the kernel has searched. */
  void searched(double cubeSlack, long nodes) {
    double doublings =
        Math.max(-FARTHEST, Math.min(FARTHEST, log2(cubeNodes / Math.max(nodes, 1))));
    double right = cubeSlack + step * doublings;
    // A cube that is far too small says only that the cutoff should be no lower.
    if (doublings == FARTHEST || Double.isInfinite(slack)) {
      slack = Math.max(slack, right);
    } else {
      slack += (right - slack) / MEMORY;
    }
  }
}
