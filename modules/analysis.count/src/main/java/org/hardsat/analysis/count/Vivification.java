package org.hardsat.analysis.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Deletes the clauses and literals that unit propagation shows to be redundant, so that components
 * fall apart sooner and the tree decomposition is narrower.
 *
 * <p>Piette, Hamadi and Saïs, ECAI 2008; for counting, Lagniez and Marquis, AAAI 2014. The binary
 * clauses of a literal are tried together, in two propagations.
 */
final class Vivification {
  private final WatchedTrail trail;
  private boolean changed;

  private Vivification(CountingProblem problem) {
    trail = new WatchedTrail(problem);
  }

  /**
   * Takes a problem with no unit, and returns whether it changed in about twice that many steps.
   */
  static boolean simplify(CountingProblem problem, long steps) {
    Vivification vivification = new Vivification(problem);
    WatchedTrail trail = vivification.trail;
    long end = problem.pacer.spent() + steps;
    for (int literal = 2; literal < trail.values.length && problem.pacer.spent() < end; literal++) {
      if (trail.partners[literal].length > 1) {
        vivification.thinBinaries(literal);
        vivification.thinBinaries(literal);
      }
    }
    end = problem.pacer.spent() + steps;
    for (int c = trail.clauses.length - 1; c >= 0 && problem.pacer.spent() < end; c--) {
      if (trail.clauses[c].length > 0) {
        vivification.vivify(c);
      }
    }
    if (vivification.changed) {
      problem.clauses = vivification.clauses();
    }
    return vivification.changed;
  }

  /** Drops each partner of a literal that later ones imply, and reverses the order of the rest. */
  private void thinBinaries(int literal) {
    int[] partners = trail.partners[literal];
    int[] kept = new int[partners.length];
    int size = 0;
    boolean usable = true;
    for (int i = partners.length - 1; i >= 0; i--) {
      int other = partners[i];
      if (other == CountingProblem.TRUE) {
        continue;
      }
      if (usable && trail.values[other] > 0) {
        removePartner(other, literal);
      } else {
        kept[size++] = other;
        // While the literal is free, none of its clauses can have taken part.
        usable =
            usable && trail.values[other] == 0 && trail.decide(other) && trail.values[literal] == 0;
      }
    }
    trail.undo(0);
    trail.partners[literal] = Arrays.copyOf(kept, size);
  }

  private void removePartner(int literal, int partner) {
    int at = 0;
    while (trail.partners[literal][at] != partner) {
      at++;
    }
    trail.pacer.spend(at / 4);
    trail.partners[literal][at] = CountingProblem.TRUE;
    changed = true;
  }

  private void vivify(int c) {
    int[] clause = trail.clauses[c];
    trail.detach(c);
    int size = 0;
    boolean implied = false;
    for (int i = 0; i < clause.length && !implied; i++) {
      int literal = clause[i];
      if (trail.values[literal] >= 0) {
        clause[size++] = literal;
        implied = trail.values[literal] > 0 || !trail.decide(literal ^ 1);
      }
    }
    trail.undo(0);
    changed |= implied || size < clause.length;
    if (!implied) {
      trail.attach(c, Arrays.copyOf(clause, size));
    }
  }

  private int[][] clauses() {
    List<int[]> clauses = new ArrayList<>();
    for (int literal = 2; literal < trail.partners.length; literal++) {
      trail.pacer.spend(trail.partners[literal].length);
      for (int other : trail.partners[literal]) {
        if (other > literal) {
          clauses.add(new int[] {literal, other});
        }
      }
    }
    for (int[] clause : trail.clauses) {
      if (clause.length > 0) {
        clauses.add(clause);
      }
    }
    return clauses.toArray(new int[0][]);
  }
}
