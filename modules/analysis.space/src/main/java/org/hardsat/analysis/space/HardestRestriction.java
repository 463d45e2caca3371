package org.hardsat.analysis.space;

import java.util.Arrays;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.solver.Query;

/**
 * Variant a of a satisfiable formula's space: the highest space of an unsatisfiable restriction.
 *
 * <p>Ansótegui, Bonet, Levy and Manyà, AAAI 2008, Definition 8. Restrictions are visited by their
 * number of literals, since short ones leave the most to refute. By Lemma 9, nothing beneath a
 * restriction exceeds its space of variant b, so the search ends there once that is low enough.
 */
final class HardestRestriction {
  private final Propagator trail;
  private final Subject subject;
  private final Bounds bounds;
  private final SearchNode plain;
  private final SearchNode blocking;

  /** Whether a restriction of the current length was satisfiable, so that longer ones matter. */
  private boolean cutOff;

  HardestRestriction(Propagator trail, Subject subject, Bounds bounds) {
    this.trail = trail;
    this.subject = subject;
    this.bounds = bounds;
    plain = new SearchNode(trail, false, false);
    blocking = new SearchNode(trail, true, false);
  }

  /** Tightens the bounds for as long as a budget lasts. A tree of variant b gives the upper one. */
  void run(long steps) {
    Bounds ofVariantB = new Bounds();
    try {
      new SpaceSearch(new SearchNode(trail, true, false), ofVariantB).run(steps / 4);
    } finally {
      bounds.atMost(ofVariantB.upper());
    }
    trail.pacer.attempt(steps - trail.pacer.spent(), this::visitByLength);
  }

  private void visitByLength() {
    if (closedUnderResolution()) {
      bounds.atMost(0);
      return;
    }
    bounds.atLeast(1);
    for (int length = 1; !bounds.met(); length++) {
      cutOff = false;
      visitAll(length);
      if (!cutOff) {
        bounds.atMost(bounds.lower());
      }
    }
  }

  /** Visits the sets of that many literals, each in ascending order of its variables. */
  private void visitAll(int length) {
    plain.restart();
    if (isCovered()) {
      return;
    }
    int[] chosen = new int[length];
    int[] marks = new int[length];
    int depth = 0;
    for (int literal = 2; !bounds.met(); literal++) {
      trail.pacer.spend(1);
      if (literal == trail.values.length) {
        if (depth == 0) {
          return;
        }
        literal = chosen[--depth];
        trail.undo(marks[depth]);
      } else if (trail.isFree(literal)) {
        chosen[depth] = literal;
        marks[depth] = trail.size();
        boolean consistent = plain.decide(literal) == null;
        if (consistent && depth + 1 == length) {
          measure(chosen);
        } else if (consistent && !isCovered()) {
          depth++;
          continue;
        }
        trail.undo(marks[depth]);
      }
    }
  }

  /** Returns whether no restriction that extends the trail can raise the lower bound. */
  private boolean isCovered() {
    int mark = trail.size();
    boolean covered =
        blocking.block() != null
            || new BeamePitassi(blocking, BeamePitassi.EXHAUSTIVE).refute(bounds.lower()) != null;
    trail.undo(mark);
    return covered;
  }

  private void measure(int[] restriction) {
    // Solvers differ in their work, so a query has a fixed price.
    trail.pacer.spend(16L * trail.formula.length);
    int[] assumptions = Arrays.stream(restriction).map(trail.formula::restore).toArray();
    if (subject.session().solve(Query.whole().assuming(assumptions)).findModel().isPresent()) {
      cutOff = true;
      return;
    }
    BeamePitassi search = new BeamePitassi(plain, BeamePitassi.EXHAUSTIVE);
    while (!bounds.met() && search.refute(bounds.lower()) == null) {
      bounds.atLeast(bounds.lower() + 1);
    }
  }

  /** The space is 0 just if every implied clause, and so every resolvent, contains a clause. */
  private boolean closedUnderResolution() {
    IndexedFormula formula = trail.formula;
    boolean[] member = new boolean[trail.values.length];
    for (int pivot = 2; pivot < member.length; pivot += 2) {
      for (int left : formula.occurrences[pivot]) {
        for (int right : formula.occurrences[pivot + 1]) {
          int[] a = formula.clauses[left];
          int[] b = formula.clauses[right];
          int[] both = Arrays.copyOf(a, a.length + b.length);
          System.arraycopy(b, 0, both, a.length, b.length);
          for (int literal : both) {
            member[literal] = literal >> 1 != pivot >> 1;
          }
          if (!isTrivial(both, member)) {
            return false;
          }
          for (int literal : both) {
            member[literal] = false;
          }
        }
      }
    }
    return true;
  }

  /** Returns whether the members among some literals are a tautology, or contain a clause. */
  private boolean isTrivial(int[] literals, boolean[] member) {
    trail.pacer.spend(literals.length);
    for (int literal : literals) {
      if (member[literal ^ 1]) {
        return true;
      }
      for (int c : trail.formula.occurrences[literal]) {
        int[] clause = trail.formula.clauses[c];
        trail.pacer.spend(clause.length);
        if (Arrays.stream(clause).allMatch(other -> member[other])) {
          return true;
        }
      }
    }
    return false;
  }
}
