package org.hardsat.analysis.count;

/**
 * Finds forced and equivalent literals by propagating both values of each variable, and replaces
 * them.
 *
 * <p>Le Berre, SAT 2001: a literal is forced if its negation fails, or if both values of a variable
 * imply it, and it equals the variable if they give it opposite values.
 */
final class Probing {
  private final CountingProblem problem;
  private final WatchedTrail trail;

  /** For each literal, the last variable that implied it by being true. */
  private final int[] impliedBy;

  private final int[] forced;
  private boolean changed;

  private Probing(CountingProblem problem) {
    this.problem = problem;
    trail = new WatchedTrail(problem);
    impliedBy = new int[trail.values.length];
    forced = new int[problem.vars];
  }

  /** Probes for about that many steps, and returns whether a variable went. 0 propagates units. */
  static boolean simplify(CountingProblem problem, long steps) {
    Probing probing = new Probing(problem);
    long end = problem.pacer.spent() + steps;
    for (int v = 1; v <= problem.vars && problem.pacer.spent() < end; v++) {
      if (problem.isPresent(v) && probing.trail.values[2 * v] == 0) {
        probing.probe(v);
      }
    }
    for (int i = 0; i < probing.trail.size; i++) {
      probing.changed |= problem.equate(probing.trail.literals[i], CountingProblem.TRUE);
    }
    if (probing.changed) {
      problem.rewrite();
    }
    return probing.changed;
  }

  private void probe(int variable) {
    int mark = trail.size;
    boolean holds = trail.decide(2 * variable);
    for (int i = mark; holds && i < trail.size; i++) {
      impliedBy[trail.literals[i]] = variable;
    }
    trail.undo(mark);
    int count = 0;
    if (!trail.decide(2 * variable + 1)) {
      forced[count++] = 2 * variable;
    } else if (!holds) {
      return;
    } else {
      for (int i = mark + 1; i < trail.size; i++) {
        int literal = trail.literals[i];
        if (impliedBy[literal] == variable) {
          forced[count++] = literal;
        } else if (impliedBy[literal ^ 1] == variable) {
          changed |= problem.equate(literal, 2 * variable + 1);
        }
      }
    }
    trail.undo(mark);
    for (int i = 0; i < count; i++) {
      if (trail.values[forced[i]] == 0) {
        trail.decide(forced[i]);
      }
    }
  }
}
