package org.hardsat.gen.minimal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.analysis.redundancy.IrredundantSubset;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.extension.Parameter;
import org.hardsat.gen.Context;
import org.hardsat.solver.Session;

/** The order in which a deletion visits clauses. */
enum DeletionOrder {
  GIVEN,
  RANDOM,
  ANY;

  /** Returns the parameter {@code order}, with this as its default. */
  Parameter<DeletionOrder> asDefault() {
    return Parameter.choice(
            "order",
            DeletionOrder.class,
            "the order of deletion; any lets cores drive it, which suits large formulas and makes"
                + " the result depend on the solver")
        .withDefault(this);
  }

  /** Returns what is kept when the first {@code clauses} of a session's formula are visited. */
  ClauseSet delete(Session session, Optional<Assignment> model, int clauses, Context context) {
    int[] visits =
        this == RANDOM
            ? context.random().permutation(clauses)
            : IntStream.range(0, clauses).toArray();
    return new IrredundantSubset(session, model, visits, this == ANY, context.deadline()).kept();
  }
}
