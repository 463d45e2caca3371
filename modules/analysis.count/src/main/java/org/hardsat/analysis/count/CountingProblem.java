package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Occurrences;
import org.hardsat.cnf.index.Pacer;

/**
 * A satisfiable formula in literal codes, and what is to be summed: over the assignments to its
 * shown variables that extend to a model, the product of the weights of their literals. A plain
 * count shows every variable and gives each literal the weight 1.
 *
 * <p>Simplifying changes it in place, and keeps that sum times {@link #factor}.
 */
final class CountingProblem {
  static final int FALSE = 0;
  static final int TRUE = 1;

  final Pacer pacer;
  final int vars;
  final boolean marginals;
  final boolean[] hidden;

  /** For each literal, its weight. That of a hidden variable is 1. */
  final BigInteger[] weights;

  /** What the variables that are gone add to the result. */
  final BalancedProduct factor;

  /** No clause repeats a variable. Their arrays may be shared, so nobody writes to them. */
  int[][] clauses;

  private final Deadline deadline;

  /** For each literal: itself, or else the literal or constant that has replaced it. */
  private final int[] replacements;

  /** States the plain count of a formula. */
  CountingProblem(IndexedFormula formula, boolean marginals, Deadline deadline) {
    this(formula.vars, formula.clauses, marginals, deadline);
  }

  private CountingProblem(int vars, int[][] clauses, boolean marginals, Deadline deadline) {
    this.vars = vars;
    this.clauses = clauses;
    this.marginals = marginals;
    this.deadline = deadline;
    pacer = new Pacer(deadline);
    factor = new BalancedProduct(pacer);
    hidden = new boolean[vars + 1];
    weights = new BigInteger[2 * vars + 2];
    Arrays.fill(weights, BigInteger.ONE);
    replacements = new int[weights.length];
    for (int literal = 0; literal < replacements.length; literal++) {
      replacements[literal] = literal;
    }
  }

  boolean isPresent(int variable) {
    return replacements[2 * variable] == 2 * variable;
  }

  /** Returns the constant, or the literal of a present variable, that a literal stands for. */
  int resolve(int literal) {
    int at = literal;
    while (replacements[at] != at) {
      replacements[at] = replacements[replacements[at]];
      at = replacements[at];
    }
    return at;
  }

  /** Returns what a variable that is in no clause multiplies the sum by. */
  BigInteger looseWeight(int variable) {
    return hidden[variable] ? BigInteger.ONE : weights[2 * variable].add(weights[2 * variable + 1]);
  }

  /**
   * Notes that a literal equals another, or a constant, in every model. The clauses follow at the
   * next {@link #rewrite}. Returns false if that was known.
   */
  boolean equate(int literal, int other) {
    int gone = Math.max(resolve(literal), resolve(other));
    int kept = Math.min(resolve(literal), resolve(other));
    if (gone >> 1 == kept >> 1) {
      return false;
    }
    replacements[gone] = kept;
    replacements[gone ^ 1] = kept ^ 1;
    if (kept <= TRUE) {
      factor.times(weights[kept == TRUE ? gone : gone ^ 1]);
    } else {
      pacer.spend(weights[kept].bitLength());
      weights[kept] = weights[kept].multiply(weights[gone]);
      weights[kept ^ 1] = weights[kept ^ 1].multiply(weights[gone ^ 1]);
      hidden[kept >> 1] &= hidden[gone >> 1];
    }
    return true;
  }

  /** Applies the replacements, and drops the clauses that become true. */
  void rewrite() {
    List<int[]> kept = new ArrayList<>();
    int[] seenIn = new int[replacements.length];
    int[] literals = new int[vars];
    for (int c = 1; c <= clauses.length; c++) {
      int[] clause = clauses[c - 1];
      pacer.spend(clause.length);
      seenIn[FALSE] = c;
      int size = 0;
      boolean satisfied = false;
      for (int i = 0; i < clause.length && !satisfied; i++) {
        int literal = resolve(clause[i]);
        satisfied = seenIn[literal ^ 1] == c;
        if (!satisfied && seenIn[literal] != c) {
          seenIn[literal] = c;
          literals[size++] = literal;
        }
      }
      if (!satisfied) {
        kept.add(Arrays.copyOf(literals, size));
      }
    }
    clauses = kept.toArray(new int[0][]);
  }

  /** Returns, for each literal, the places of the clauses of a list that hold it. */
  int[][] occurrences(int[][] list) {
    return Occurrences.of(2 * vars + 2, list.length, c -> list[c], deadline);
  }

  /** Returns the present variables. */
  int[] present() {
    int[] present = new int[vars];
    int size = 0;
    for (int v = 1; v <= vars; v++) {
      if (isPresent(v)) {
        present[size++] = v;
      }
    }
    return Arrays.copyOf(present, size);
  }

  /** Returns the present variables that are hidden. */
  int[] presentHidden() {
    return Literals.filter(present(), v -> hidden[v]);
  }

  /**
   * Returns the problem with a factor of 1, and the present variables numbered from 1 in an order.
   * Its clauses are sorted by their last variables, so those of a part lie together too.
   */
  CountingProblem renumbered(int[] order) {
    CountingProblem next =
        new CountingProblem(order.length, new int[clauses.length][], marginals, deadline);
    int[] names = new int[vars + 1];
    for (int v = 1; v <= order.length; v++) {
      names[order[v - 1]] = v;
      next.hidden[v] = hidden[order[v - 1]];
      System.arraycopy(weights, 2 * order[v - 1], next.weights, 2 * v, 2);
    }
    int[][] renamed = new int[clauses.length][];
    int[] starts = new int[order.length + 2];
    for (int c = 0; c < clauses.length; c++) {
      int[] clause = clauses[c].clone();
      pacer.spend(4L * clause.length);
      for (int i = 0; i < clause.length; i++) {
        clause[i] = 2 * names[clause[i] >> 1] | (clause[i] & 1);
      }
      Arrays.sort(clause);
      renamed[c] = clause;
      starts[(clause[clause.length - 1] >> 1) + 1]++;
    }
    for (int v = 1; v < starts.length; v++) {
      starts[v] += starts[v - 1];
    }
    for (int[] clause : renamed) {
      next.clauses[starts[clause[clause.length - 1] >> 1]++] = clause;
    }
    return next;
  }
}
