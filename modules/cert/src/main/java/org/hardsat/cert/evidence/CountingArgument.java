package org.hardsat.cert.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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
  private final Map<Integer, Integer> cellOfLiteral = new HashMap<>();
  private final List<Integer> cellSizes = new ArrayList<>();
  private boolean disjoint = true;

  void addCell(int[] literals) {
    for (int literal : literals) {
      disjoint &= cellOfLiteral.put(literal, cellSizes.size()) == null;
    }
    cellSizes.add(literals.length);
  }

  boolean refutes(Formula formula) {
    if (cellOfLiteral.isEmpty()
        || !disjoint
        || !cellOfLiteral.keySet().stream().allMatch(l -> cellOfLiteral.containsKey(-l))) {
      return false;
    }
    int[] allowed = cellSizes.stream().mapToInt(Integer::intValue).toArray();
    subsetsThatAreClauses(formula)
        .forEach(
            (kind, subsets) -> {
              if (isBinomial(cellSizes.get(kind.cell), kind.width, subsets.size())) {
                allowed[kind.cell] = Math.min(allowed[kind.cell], kind.width - 1);
              }
            });
    return IntStream.of(allowed).sum() < cellOfLiteral.size() / 2;
  }

  private record Kind(int cell, int width) {}

  private Map<Kind, Set<List<Integer>>> subsetsThatAreClauses(Formula formula) {
    Map<Kind, Set<List<Integer>>> subsets = new HashMap<>();
    for (int c = 0; c < formula.clauses(); c++) {
      List<Integer> literals = IntStream.of(formula.clause(c)).sorted().distinct().boxed().toList();
      Integer cell = literals.isEmpty() ? null : cellOfLiteral.get(literals.get(0));
      if (cell != null && literals.stream().allMatch(l -> cell.equals(cellOfLiteral.get(l)))) {
        subsets
            .computeIfAbsent(new Kind(cell, literals.size()), k -> new HashSet<>())
            .add(literals);
      }
    }
    return subsets;
  }

  /** Returns whether n choose k is {@code count}, stopping before a larger one could overflow. */
  private static boolean isBinomial(int n, int k, int count) {
    long binomial = 1;
    for (int i = 0; i < Math.min(k, n - k) && binomial <= count; i++) {
      binomial = binomial * (n - i) / (i + 1);
    }
    return binomial == count;
  }
}
