package org.hardsat.gen.harden;

import org.hardsat.cnf.Formula;

/**
 * How much a literal would help a complete solver if it joined a clause under construction.
 *
 * <p>Branching thrives on literals that occur often, and propagation and learning on short cycles.
 * So a literal is charged for its occurrences, for each clause that it already shares with a chosen
 * variable, and for each triangle that it would close with one.
 */
final class BalanceCost {
  private static final long PER_OCCURRENCE = 4;
  private static final long PER_SHARED_CLAUSE = 16;
  private static final long PER_TRIANGLE = 1;

  private final Formula formula;

  /** The charge of literal l, at vars + l. */
  private final long[] charges;

  BalanceCost(Formula formula) {
    this.formula = formula;
    charges = new long[2 * formula.vars() + 1];
    for (int i = 0; i < formula.length(); i++) {
      charges[formula.vars() + formula.literal(i)] += PER_OCCURRENCE;
    }
  }

  long of(int literal) {
    return charges[formula.vars() + literal];
  }

  /** Takes note that a variable is in the clause. */
  void choose(int variable) {
    long[] chosen = new long[formula.vars() + 1];
    chosen[variable] = 1;
    long[] shared = stepFrom(chosen);
    long[] triangles = stepFrom(shared);
    for (int v = 1; v <= formula.vars(); v++) {
      long charge = PER_SHARED_CLAUSE * shared[v] + PER_TRIANGLE * triangles[v];
      charges[formula.vars() + v] += charge;
      charges[formula.vars() - v] += charge;
    }
  }

  /** Given the paths that end at each variable, counts those that go one clause further. */
  private long[] stepFrom(long[] paths) {
    long[] longer = new long[paths.length];
    for (int c = 0; c < formula.clauses(); c++) {
      long sum = 0;
      for (int i = formula.start(c); i < formula.end(c); i++) {
        sum += paths[Math.abs(formula.literal(i))];
      }
      for (int i = formula.start(c); sum > 0 && i < formula.end(c); i++) {
        int v = Math.abs(formula.literal(i));
        longer[v] += sum - paths[v];
      }
    }
    return longer;
  }
}
