package org.hardsat.solver;

import java.util.Arrays;
import java.util.Optional;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.jspecify.annotations.Nullable;

/**
 * An immutable question: is there a model of the clauses in the mask that makes every assumption
 * true and satisfies the constraint?
 */
public final class Query {
  /** The budget of a query that runs until it has an answer. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final Query WHOLE = new Query(new int[0], null, null, UNLIMITED, false);

  private final int[] assumptions;
  private final @Nullable ClauseSet mask;
  private final int @Nullable [] constraint;
  private final long budget;
  private final boolean wantsCore;

  private Query(
      int[] assumptions,
      @Nullable ClauseSet mask,
      int @Nullable [] constraint,
      long budget,
      boolean wantsCore) {
    this.assumptions = assumptions;
    this.mask = mask;
    this.constraint = constraint;
    this.budget = budget;
    this.wantsCore = wantsCore;
  }

  /** Returns the query for the whole formula, with nothing assumed. */
  public static Query whole() {
    return WHOLE;
  }

  /** Returns this query with these assumptions, which may repeat or contradict each other. */
  public Query assuming(int... literals) {
    return new Query(literals.clone(), mask, constraint, budget, wantsCore);
  }

  /** Returns this query with all other clauses switched off. */
  public Query masked(ClauseSet clauses) {
    return new Query(assumptions, clauses, constraint, budget, wantsCore);
  }

  /** Returns this query with one clause of its own, which may be empty. */
  public Query constrained(int... clause) {
    return new Query(assumptions, mask, clause.clone(), budget, wantsCore);
  }

  /**
   * Returns this query with leave to give up after about that many steps: nodes or conflicts, as
   * the solver's {@linkplain Solver.Style style} says. A solver without budgets ignores it.
   */
  public Query within(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("a budget cannot be negative");
    }
    return new Query(assumptions, mask, constraint, steps, wantsCore);
  }

  /** Returns this query with a request for a small core, should it be unsatisfiable. */
  public Query withCore() {
    return new Query(assumptions, mask, constraint, budget, true);
  }

  /** Returns a copy of the assumptions. */
  public int[] assumptions() {
    return assumptions.clone();
  }

  /** Returns the clauses that are switched on, unless all are. */
  public Optional<ClauseSet> mask() {
    return Optional.ofNullable(mask);
  }

  /** Returns a copy of the query's own clause, if it has one. */
  public Optional<int[]> constraint() {
    return constraint == null ? Optional.empty() : Optional.of(constraint.clone());
  }

  /** Returns the steps allowed, or {@link #UNLIMITED}. */
  public long budget() {
    return budget;
  }

  /** Returns whether a core is worth extra work. */
  public boolean wantsCore() {
    return wantsCore;
  }

  /**
   * Returns the formula whose models answer it: the clauses in the mask, a unit for each
   * assumption, and the constraint.
   */
  public Formula applyTo(Formula formula) {
    Formula masked = mask == null ? formula : formula.select(mask);
    if (assumptions.length == 0 && constraint == null) {
      return masked;
    }
    Formula.Builder asked = Formula.builder(formula.vars());
    masked.writeTo(asked);
    for (int literal : assumptions) {
      asked.add(literal);
    }
    return (constraint == null ? asked : asked.add(constraint)).build();
  }

  /**
   * Checks that the query speaks of this formula alone. Sessions call it before native code does.
   *
   * @throws IllegalArgumentException if it names a variable or clause that is not there
   */
  public void checkAgainst(Formula formula) {
    checkLiterals(assumptions, formula);
    if (constraint != null) {
      checkLiterals(constraint, formula);
    }
    if (mask != null && mask.next(formula.clauses()) >= 0) {
      throw new IllegalArgumentException("the mask goes beyond " + formula.clauses() + " clauses");
    }
  }

  private static void checkLiterals(int[] literals, Formula formula) {
    for (int literal : literals) {
      if (literal == 0 || literal > formula.vars() || literal < -formula.vars()) {
        throw new IllegalArgumentException(
            literal + " is not a literal of " + formula.vars() + " variables");
      }
    }
  }

  @Override
  public String toString() {
    return "assuming "
        + Arrays.toString(assumptions)
        + (mask == null ? "" : " masked " + mask)
        + (constraint == null ? "" : " constrained " + Arrays.toString(constraint))
        + (budget == UNLIMITED ? "" : " within " + budget);
  }
}
