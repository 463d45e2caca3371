package org.hardsat.solver.testkit.calls;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Query;

/** Takes queries apart, which {@link Query} itself only puts together. */
public final class QueryParts {
  private QueryParts() {}

  /** Returns the formula whose models are those of a query, by no code that solvers use. */
  public static Formula flatten(Formula formula, Query query) {
    Formula.Builder flat = Formula.builder(formula.vars());
    query.mask().map(formula::select).orElse(formula).writeTo(flat);
    query.constraint().ifPresent(flat::add);
    for (int literal : query.assumptions()) {
      flat.add(literal);
    }
    return flat.build();
  }

  /** Returns whether every member of the first set is in the second. */
  public static boolean within(ClauseSet inner, ClauseSet outer) {
    BitSet outside = inner.toBitSet();
    outside.andNot(outer.toBitSet());
    return outside.isEmpty();
  }

  /** Returns a query with its lists of literals, and its mask, replaced. */
  static Query map(Query query, UnaryOperator<int[]> literals, UnaryOperator<ClauseSet> clauses) {
    return of(query.mask().map(clauses), query.constraint().map(literals), query.wantsCore())
        .assuming(literals.apply(query.assumptions()))
        .within(query.budget());
  }

  /** Returns a query without its mask, its constraint, its core and its budget, each in turn. */
  static List<Query> plainer(Query query) {
    return List.of(
        rest(query, of(Optional.empty(), query.constraint(), query.wantsCore())),
        rest(query, of(query.mask(), Optional.empty(), query.wantsCore())),
        rest(query, of(query.mask(), query.constraint(), false)),
        query.within(Query.UNLIMITED));
  }

  /** Returns its size, in which a literal counts for more than it would as a unit clause. */
  static int weight(Query query) {
    return 3 * query.assumptions().length
        + query.constraint().map(clause -> 2 + clause.length).orElse(0)
        + (query.mask().isPresent() ? 1 : 0)
        + (query.wantsCore() ? 1 : 0)
        + (query.budget() == Query.UNLIMITED ? 0 : 1);
  }

  private static Query rest(Query source, Query target) {
    return target.assuming(source.assumptions()).within(source.budget());
  }

  private static Query of(Optional<ClauseSet> mask, Optional<int[]> constraint, boolean core) {
    Query masked = mask.map(Query.whole()::masked).orElse(Query.whole());
    Query constrained = constraint.map(masked::constrained).orElse(masked);
    return core ? constrained.withCore() : constrained;
  }
}
