package org.hardsat.gen.harden;

import java.util.Arrays;
import java.util.Optional;
import org.hardsat.analysis.backbone.FirstModel;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.gen.Context;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/**
 * The formulas that a search may visit.
 *
 * @param input the formula that it starts from
 * @param variables those that occur in the input, in order; new clauses use no others
 * @param anchor the lexicographically first model of the formula where a hill climb starts, unless
 *     it has none. Every formula of the climb is true under it, which keeps it satisfiable without
 *     a query
 */
@SuppressWarnings("ArrayRecordComponent") // Scopes are never compared, and the array is only read.
record SearchSpace(Formula input, int[] variables, Optional<Assignment> anchor) {
  /** No formula has more than this many times the input's clauses. */
  private static final long MOST_GROWTH = 4;

  static SearchSpace of(Formula input, Context context) {
    int[] variables = new UsedVariables(input, context.deadline()).toArray();
    return new SearchSpace(input, variables, firstModel(input, context));
  }

  /** Returns the lexicographically first model, which is the same on every solver. */
  static Optional<Assignment> firstModel(Formula formula, Context context) {
    try (Session session = context.open(formula)) {
      return session.solve(Query.whole()).findModel().map(any -> lowered(session, any, context));
    }
  }

  /** Returns whether a formula has the input's width, and has not grown out of bounds. */
  boolean admits(Formula formula) {
    return formula.maxWidth() == input.maxWidth() && hasRoomFor(formula.clauses());
  }

  boolean hasRoomFor(int clauses) {
    return clauses <= MOST_GROWTH * input.clauses();
  }

  /** Returns this space with the anchor of a formula that a guide has led to. */
  SearchSpace anchoredIn(Formula formula, Context context) {
    return anchor.isEmpty()
        ? this
        : new SearchSpace(input, variables, firstModel(formula, context));
  }

  /** Returns both literals of every variable. */
  int[] literals() {
    int[] literals = new int[2 * variables.length];
    Arrays.setAll(literals, i -> i % 2 == 0 ? variables[i / 2] : -variables[i / 2]);
    return literals;
  }

  private static Assignment lowered(Session session, Assignment any, Context context) {
    int[] literals = new FirstModel(session, any, context.deadline()).literals();
    return Assignment.of(any.vars(), v -> literals[v - 1] > 0);
  }
}
