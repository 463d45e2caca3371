package org.hardsat.gen.random.industrial;

import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.index.Pacer;

/**
 * Variables laid end to end, each as long as its weight i^-beta. A table of where each equal slice
 * of the line starts finds the variable at a point in constant expected time; a binary search would
 * miss the cache at most steps.
 */
final class PowerLaw {
  private final int vars;
  private final double[] ends;
  private final double slicesPerUnit;
  private final int[] firstInSlice;

  PowerLaw(int vars, double beta, Deadline deadline) {
    this.vars = vars;
    ends = new double[vars + 1];
    Pacer pacer = new Pacer(deadline);
    for (int v = 1; v <= vars; v++) {
      pacer.spend(4);
      ends[v] = ends[v - 1] + StrictMath.pow(v, -beta);
    }
    // About four variables to a slice, which share a cache line.
    slicesPerUnit = (vars / 4.0) / ends[vars];
    firstInSlice = new int[slice(ends[vars]) + 1];
    int next = 0;
    for (int v = 1; v <= vars; v++) {
      for (int last = slice(ends[v]); next <= last; next++) {
        firstInSlice[next] = v;
      }
    }
  }

  /** Returns the variable at this share, from 0 to 1, of the whole length. */
  int variableAt(double share) {
    double point = share * ends[vars];
    int variable = firstInSlice[slice(point)];
    while (variable < vars && ends[variable] <= point) {
      variable++;
    }
    return variable;
  }

  /** Never falls as the point rises, so rounding cannot start a search too late. */
  private int slice(double point) {
    return (int) (point * slicesPerUnit);
  }
}
