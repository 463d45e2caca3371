package org.hardsat.analysis.search;

import java.util.stream.IntStream;
import org.hardsat.cnf.index.CountingPropagator;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Pacer;

/**
 * Finds the distance from an assignment, the point, to the nearest model of a satisfiable plain
 * formula, by branch and bound.
 *
 * <p>A node is a partial assignment, completed by the point. It branches on the shortest clause
 * that this leaves false. False clauses that share no free literal each need a flip of their own,
 * which bounds the distance from below. The radius grows one by one, so no dive goes too deep.
 */
final class NearestModel {
  private static final int MODEL = 0;
  private static final int TOO_FAR = -1;

  private final IndexedFormula formula;
  private final Pacer pacer;
  private final CountingPropagator assignment;
  private final int forced;

  /** For each variable, the last node at which a false clause counted on its flip. */
  private final long[] claimedAt;

  private long node;
  private long[] point = {};
  private int[] falseAtPoint = {};

  /** Of the node at hand: the lower bound, and the shortest false clause or -1. */
  private int bound;

  private int shortest;

  NearestModel(CountingPropagator assignment) {
    this.assignment = assignment;
    formula = assignment.formula;
    pacer = assignment.pacer;
    if (!assignment.start()) {
      throw new IllegalArgumentException("the formula has no model");
    }
    forced = assignment.size();
    claimedAt = new long[formula.vars + 1];
  }

  /** Returns the distance from the words of an assignment, given that of some model. */
  int distance(long[] words, int known) {
    point = words;
    assignment.undo(forced);
    falseAtPoint = IntStream.range(0, formula.clauses.length).filter(this::isFalse).toArray();
    pacer.spend(formula.clauses.length);
    int radius = 0;
    while (radius < known && !hasModelWithin(radius)) {
      radius++;
    }
    return radius;
  }

  private boolean hasModelWithin(int radius) {
    assignment.undo(forced);
    Branches branches = new Branches(assignment);
    while (true) {
      int code = examine(radius);
      if (code == MODEL) {
        return true;
      }
      if (!(code == TOO_FAR ? branches.backtrack() : branches.descend(code))) {
        return false;
      }
    }
  }

  /** Returns the literal to branch on, or {@link #MODEL}, or {@link #TOO_FAR}. */
  private int examine(int radius) {
    node++;
    bound = 0;
    shortest = -1;
    // A false clause was false at the point, or has lost a literal to a flip.
    for (int position = assignment.size() - 1; position >= 0 && bound <= radius; position--) {
      int lost = assignment.literal(position) ^ 1;
      if (isTrueAtPoint(lost)) {
        bound++;
        for (int clause : formula.occurrences[lost]) {
          consider(clause);
        }
        pacer.spend(formula.occurrences[lost].length);
      }
    }
    for (int clause : falseAtPoint) {
      consider(clause);
    }
    pacer.spend(1L + assignment.size() + falseAtPoint.length);
    if (bound > radius) {
      return TOO_FAR;
    }
    if (shortest < 0) {
      return MODEL;
    }
    int i = 0;
    while (!assignment.isFree(formula.clauses[shortest][i])) {
      i++;
    }
    return formula.clauses[shortest][i];
  }

  private void consider(int clause) {
    if (!isFalse(clause)) {
      return;
    }
    if (shortest < 0 || assignment.freeCount(clause) < assignment.freeCount(shortest)) {
      shortest = clause;
    }
    for (int code : formula.clauses[clause]) {
      if (claimedAt[code >> 1] == node && assignment.isFree(code)) {
        return;
      }
    }
    for (int code : formula.clauses[clause]) {
      claimedAt[code >> 1] = node;
    }
    bound++;
  }

  private boolean isTrueAtPoint(int code) {
    return Literals.truth(point, Literals.ofCode(code)) != 0;
  }

  private boolean isFalse(int clause) {
    if (!assignment.isOpen(clause)) {
      return false;
    }
    for (int code : formula.clauses[clause]) {

      if (isTrueAtPoint(code) && assignment.isFree(code)) {
        return false;
      }
    }
    return true;
  }
}
