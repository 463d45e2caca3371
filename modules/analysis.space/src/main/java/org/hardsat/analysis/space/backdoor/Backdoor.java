package org.hardsat.analysis.space.backdoor;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.space.bounds.BoundedMeasure;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.extension.Arguments;

/**
 * The size of a smallest strong backdoor for unit propagation: a set of variables under every
 * assignment to which propagation ends in a conflict or satisfies all clauses.
 *
 * <p>Williams, Gomes and Selman, IJCAI 2003, as used by Ansótegui et al., AAAI 2008.
 */
public final class Backdoor extends BoundedMeasure {
  public Backdoor() {
    super(
        "backdoor",
        "Smallest strong backdoor for unit propagation: exact when small, else bounds",
        "the size of a smallest backdoor",
        List.of(BUDGET));
  }

  @Override
  protected void search(Subject subject, Arguments arguments, Pacer pacer, Bounds bounds) {
    IndexedFormula formula = IndexedFormula.of(subject.formula(), subject.deadline());
    bounds.atMost(formula.vars);
    Propagator trail = new Propagator(formula, pacer);
    if (!trail.start() || trail.satisfied()) {
      bounds.atMost(0);
    } else {
      new BackdoorSearch(trail, bounds).run(arguments.get(BUDGET));
    }
  }
}
