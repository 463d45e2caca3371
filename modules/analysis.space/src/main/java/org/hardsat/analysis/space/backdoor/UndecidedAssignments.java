package org.hardsat.analysis.space.backdoor;

import java.util.BitSet;
import java.util.Optional;
import org.hardsat.analysis.space.bounds.HittingSets;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Propagator;

/**
 * Looks for an assignment to a set of variables that unit propagation leaves undecided: with no
 * conflict, and with some clause open. A set that has none is a strong backdoor.
 *
 * <p>Every backdoor has a variable that such an assignment leaves free, or the assignment would
 * refute it too. So the free variables are a core for {@link HittingSets}.
 */
final class UndecidedAssignments implements HittingSets.Oracle {
  private static final int SAMPLES = 16;

  private final Propagator trail;
  private final int root;

  /** Only varies the order of the search, and is the same for every formula and seed. */
  private final RandomSource random = RandomSource.of(0);

  /** Takes a trail at the root, which is itself undecided. */
  UndecidedAssignments(Propagator trail) {
    this.trail = trail;
    root = trail.size();
  }

  @Override
  public Optional<BitSet> missedBy(BitSet chosen) {
    return find(chosen.stream().toArray()) ? Optional.of(core()) : Optional.empty();
  }

  /** Returns whether there is an undecided assignment, and leaves it on the trail. */
  boolean find(int[] variables) {
    for (int i = 0; i < SAMPLES; i++) {
      if (sample(variables)) {
        return true;
      }
    }
    return exhaust(variables);
  }

  /** As {@link #find}, but along one random path, so that false proves nothing. */
  boolean sample(int[] variables) {
    trail.undo(root);
    trail.pacer.spend(variables.length);
    for (int variable : variables) {
      if (!extend(2 * variable + random.nextInt(2))) {
        return false;
      }
    }
    return true;
  }

  private boolean exhaust(int[] variables) {
    trail.undo(root);
    int[] places = new int[variables.length];
    int[] marks = new int[variables.length];
    int depth = 0;
    for (int at = 0; at < variables.length; at++) {
      trail.pacer.spend(1);
      if (!trail.isFree(2 * variables[at])) {
        continue;
      }
      places[depth] = at;
      marks[depth++] = trail.size();
      int literal = 2 * variables[at];
      while (!assume(literal)) {
        if (depth == 0) {
          return false;
        }
        at = places[--depth];
        trail.undo(marks[depth]);
        literal = 2 * variables[at] + 1;
      }
    }
    return true;
  }

  private boolean assume(int literal) {
    return trail.assign(literal, Propagator.DECIDED) && !trail.satisfied();
  }

  /** Gives a literal's variable a value that leaves the formula undecided, if it can. */
  private boolean extend(int literal) {
    int mark = trail.size();
    if (!trail.isFree(literal) || assume(literal)) {
      return true;
    }
    trail.undo(mark);
    if (assume(literal ^ 1)) {
      return true;
    }
    trail.undo(mark);
    return false;
  }

  /** Extends the undecided assignment on the trail as far as it goes, and returns what is free. */
  private BitSet core() {
    int vars = trail.formula.vars;
    trail.pacer.spend(4L * vars);
    for (int variable : random.permutation(vars)) {
      extend(2 * variable + 2 + random.nextInt(2));
    }
    BitSet free = new BitSet();
    for (int v = 1; v <= vars; v++) {
      free.set(v, trail.isFree(2 * v));
    }
    return free;
  }
}
