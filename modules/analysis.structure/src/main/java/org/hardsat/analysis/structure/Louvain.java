package org.hardsat.analysis.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.NormalFormula;
import org.hardsat.cnf.index.Occurrences;
import org.hardsat.cnf.index.Pacer;

/**
 * Finds communities in the variable graph by the Louvain method: move single nodes while that
 * raises the modularity, merge each community into a node, and repeat.
 *
 * <p>Blondel, Guillaume, Lambiotte and Lefebvre, 2008, on the graph of Ansótegui, Giráldez-Cru and
 * Levy, SAT 2012, in which each clause spreads a weight of 1 over the pairs of its variables. Nodes
 * are visited in order, so the result is always the same. The edges are read off the clauses and
 * never stored, since a long clause has very many.
 */
final class Louvain {
  /** A pass that gains less modularity ends its level. */
  private static final double LEAST_GAIN = 1e-5;

  /** Keeps rounding from passing for a gain. */
  private static final double TOLERANCE = 1e-12;

  /** A partition's modularity, and its communities that have an edge. */
  record Result(double modularity, int communities) {}

  private final Deadline deadline;
  private final Pacer pacer;

  /** For each clause of two variables or more, the node that holds each of them. */
  private final int[][] clauses;

  /** For each node, the weight of the edges at its variables. */
  private double[] degrees;

  Louvain(Formula given, Deadline deadline) {
    this.deadline = deadline;
    pacer = new Pacer(deadline);
    Formula formula = NormalFormula.unsigned(given, deadline).formula();
    degrees = new double[formula.vars()];
    clauses =
        IntStream.range(0, formula.clauses())
            .filter(c -> formula.width(c) > 1)
            .mapToObj(formula::clause)
            .toArray(int[][]::new);
    for (int[] clause : clauses) {
      pacer.spend(clause.length);
      for (int i = 0; i < clause.length; i++) {
        clause[i]--; // Nodes count from 0.
        degrees[clause[i]] += 2.0 / clause.length;
      }
    }
  }

  boolean hasEdges() {
    return clauses.length > 0;
  }

  Result run() {
    for (int before = -1; before != degrees.length; ) {
      before = degrees.length;
      merge(new Level().settle());
    }
    double inside = 0;
    int[] members = new int[degrees.length];
    for (int[] clause : clauses) {
      long pairs = 0;
      for (int node : clause) {
        pairs += members[node]++;
      }
      for (int node : clause) {
        members[node] = 0;
      }
      inside += pairs * pairWeight(clause);
    }
    double modularity = inside / clauses.length;
    int communities = 0;
    for (double degree : degrees) {
      double share = degree / (2.0 * clauses.length);
      modularity -= share * share;
      communities += degree > 0 ? 1 : 0;
    }
    // One community has modularity 0 exactly, whatever the rounding.
    return communities == 1 || modularity <= 0
        ? new Result(0, 1)
        : new Result(modularity, communities);
  }

  private static double pairWeight(int[] clause) {
    return 2.0 / clause.length / (clause.length - 1);
  }

  private void merge(int[] communities) {
    int[] numbers = new int[degrees.length];
    double[] merged = new double[degrees.length];
    int count = 0;
    for (int node = 0; node < degrees.length; node++) {
      if (numbers[communities[node]] == 0) {
        numbers[communities[node]] = ++count;
      }
      merged[numbers[communities[node]] - 1] += degrees[node];
    }
    degrees = Arrays.copyOf(merged, count);
    for (int[] clause : clauses) {
      pacer.spend(clause.length);
      for (int i = 0; i < clause.length; i++) {
        clause[i] = numbers[communities[clause[i]]] - 1;
      }
    }
  }

  /** The moves of the current nodes between communities. */
  private final class Level {
    private final int[] communities = IntStream.range(0, degrees.length).toArray();
    private final double[] totals = degrees.clone();

    /** The weight of the edges from the node being moved to each community. */
    private final double[] links = new double[degrees.length];

    private final int[] linked = new int[degrees.length];

    /** For each node, its clauses, once for each variable that it has in them. */
    private final int[][] occurrences =
        Occurrences.of(degrees.length, clauses.length, c -> clauses[c], deadline);

    int[] settle() {
      for (double gain = 1; gain >= LEAST_GAIN; ) {
        gain = 0;
        for (int node = 0; node < degrees.length; node++) {
          gain += move(node) / clauses.length;
        }
      }
      return communities;
    }

    /** Moves a node to the best community next to it, and returns the gain in edge weight. */
    private double move(int node) {
      int count = 0;
      for (int c : occurrences[node]) {
        pacer.spend(clauses[c].length);
        double weight = pairWeight(clauses[c]);
        for (int other : clauses[c]) {
          if (other != node) {
            if (links[communities[other]] == 0) {
              linked[count++] = communities[other];
            }
            links[communities[other]] += weight;
          }
        }
      }
      int best = communities[node];
      totals[best] -= degrees[node];
      double share = degrees[node] / (2.0 * clauses.length);
      double staying = links[best] - totals[best] * share;
      double most = staying;
      for (int i = 0; i < count; i++) {
        double value = links[linked[i]] - totals[linked[i]] * share;
        if (value > most + TOLERANCE) {
          most = value;
          best = linked[i];
        }
        links[linked[i]] = 0;
      }
      totals[best] += degrees[node];
      communities[node] = best;
      return most - staying;
    }
  }
}
