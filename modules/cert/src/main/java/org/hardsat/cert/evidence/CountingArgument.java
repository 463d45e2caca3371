package org.hardsat.cert.evidence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;

/**
 * Refutes a formula by counting false literals, as for Spence's formulas (Cowen, Mathematica
 * Journal 2020).
 *
 * <p>If every k literals of a cell are a clause, a model makes at most k-1 of them false. If the
 * cells share out both literals of n variables, any assignment makes exactly n of these false. So
 * there is no model if the cells together allow fewer than n.
 */
final class CountingArgument {
  /** Each cell is held as a clause. */
  private final Formula.Builder given = Formula.builder(0);

  void addCell(int[] literals) {
    given.add(literals);
  }

  boolean refutes(Formula formula) {
    Formula cells = given.build();
    long[] places = places(cells);
    if (places.length == 0 || !areBothLiteralsOnce(places)) {
      return false;
    }
    // Pairs of a cell and a clause that lies within it, by cell.
    LongStream.Builder found = LongStream.builder();
    for (int c = 0; c < formula.clauses(); c++) {
      int cell = cellOf(formula.clause(c), places);
      if (cell >= 0) {
        found.add(pair(cell, c));
      }
    }
    long[] within = found.build().toArray();
    Arrays.sort(within);
    long allowed = 0;
    for (int cell = 0, at = 0; cell < cells.clauses(); cell++) {
      Deadline.none().check();
      Map<Integer, Set<int[]>> byWidth = new HashMap<>();
      for (; at < within.length && first(within[at]) == cell; at++) {
        int[] subset = asSet(formula.clause(second(within[at])));
        byWidth.computeIfAbsent(subset.length, k -> new TreeSet<>(Arrays::compare)).add(subset);
      }
      allowed += allows(cells.width(cell), byWidth);
    }
    return allowed < places.length / 2;
  }

  /** Returns pairs of a literal's code and its cell, sorted. */
  private static long[] places(Formula cells) {
    long[] places = new long[cells.length()];
    for (int cell = 0; cell < cells.clauses(); cell++) {
      for (int i = cells.start(cell); i < cells.end(cell); i++) {
        places[i] = pair(code(cells.literal(i)), cell);
      }
    }
    Arrays.sort(places);
    return places;
  }

  /** They are if the codes are even and odd in turn, and each odd one follows its negation. */
  private static boolean areBothLiteralsOnce(long[] places) {
    for (int i = 0; i < places.length; i += 2) {
      int code = first(places[i]);
      if (code % 2 != 0 || i + 1 == places.length || first(places[i + 1]) != code + 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cell that has all literals of a clause, or -1. */
  private static int cellOf(int[] clause, long[] places) {
    if (clause.length == 0) {
      return -1;
    }
    int at = Arrays.binarySearch(places, pair(code(clause[0]), 0));
    int cell = second(places[Math.min(at < 0 ? -at - 1 : at, places.length - 1)]);
    for (int literal : clause) {
      if (Arrays.binarySearch(places, pair(code(literal), cell)) < 0) {
        return -1;
      }
    }
    return cell;
  }

  private static int[] asSet(int[] literals) {
    Arrays.sort(literals);
    int size = 0;
    for (int literal : literals) {
      if (size == 0 || literal != literals[size - 1]) {
        literals[size++] = literal;
      }
    }
    return Arrays.copyOf(literals, size);
  }

  /** Returns how many literals of a cell a model may make false. */
  private static int allows(int size, Map<Integer, Set<int[]>> subsetsByWidth) {
    int allowed = size;
    for (Map.Entry<Integer, Set<int[]>> subsets : subsetsByWidth.entrySet()) {
      if (isBinomial(size, subsets.getKey(), subsets.getValue().size())) {
        allowed = Math.min(allowed, subsets.getKey() - 1);
      }
    }
    return allowed;
  }

  /** Returns whether n choose k is {@code count}, stopping before a larger one could overflow. */
  private static boolean isBinomial(int n, int k, int count) {
    long binomial = 1;
    for (int i = 0; i < Math.min(k, n - k) && binomial <= count; i++) {
      binomial = binomial * (n - i) / (i + 1);
    }
    return binomial == count;
  }

  private static int code(int literal) {
    return 2 * Math.abs(literal) + (literal >>> 31);
  }

  private static long pair(int first, int second) {
    return (long) first << 32 | second;
  }

  private static int first(long pair) {
    return (int) (pair >>> 32);
  }

  private static int second(long pair) {
    return (int) pair;
  }
}
