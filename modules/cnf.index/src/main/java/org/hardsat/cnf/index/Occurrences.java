package org.hardsat.cnf.index;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;

/** Turns the literals of each clause into the clauses of each literal. */
public final class Occurrences {
  private Occurrences() {}

  /** Returns the occurrence lists of a formula as it is written, by {@link Literals#code}. */
  public static int[][] of(Formula formula, Deadline deadline) {
    return of(2 * formula.vars() + 2, formula.clauses(), c -> Literals.codes(formula, c), deadline);
  }

  /**
   * Returns, for each key from 0 up to {@code keys}, the clauses that hold it: in rising order, and
   * once for each occurrence.
   */
  public static int[][] of(int keys, int clauses, IntFunction<int[]> keysOf, Deadline deadline) {
    Pacer pacer = Pacer.lenient(deadline);
    int[] counts = new int[keys];
    for (int c = 0; c < clauses; c++) {
      int[] clause = keysOf.apply(c);
      pacer.spend(clause.length);
      for (int key : clause) {
        counts[key]++;
      }
    }
    int[][] lists = new int[keys][];
    int[] none = {};
    Arrays.setAll(lists, key -> counts[key] == 0 ? none : new int[counts[key]]);
    for (int c = clauses - 1; c >= 0; c--) {
      int[] clause = keysOf.apply(c);
      pacer.spend(clause.length);
      for (int key : clause) {
        lists[key][--counts[key]] = c;
      }
    }
    return lists;
  }
}
