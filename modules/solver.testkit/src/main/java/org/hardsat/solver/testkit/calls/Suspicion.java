package org.hardsat.solver.testkit.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.testkit.calls.SolverFault.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A fault that a solver has shown, or may have. The search that settles it can so be made later,
 * off the solver's clock and outside its process.
 *
 * @param fault what it did
 * @param denied if present, it is a fault only if this query has a model
 */
public record Suspicion(SolverFault fault, Optional<Query> denied) {
  /** Returns the suspicion that needs no search. */
  public static Suspicion certain(Kind kind, String detail) {
    return new Suspicion(new SolverFault(kind, detail), Optional.empty());
  }

  /** Returns all that may be wrong with the outcome of a query. */
  public static List<Suspicion> of(Formula formula, Query query, @Nullable Outcome outcome) {
    if (outcome instanceof Outcome.Satisfiable found) {
      return flaw(found.model(), formula, query).stream()
          .map(flaw -> certain(Kind.FALSE_MODEL, "gave a model that " + flaw))
          .toList();
    } else if (outcome instanceof Outcome.Unknown) {
      return query.budget() == Query.UNLIMITED
          ? List.of(certain(Kind.GAVE_UP, "gave up with no budget set"))
          : List.of();
    }
    if (!(outcome instanceof Outcome.Unsatisfiable refuted)) {
      return List.of(certain(Kind.RUBBISH, "gave null as an outcome"));
    }
    List<Suspicion> all = new ArrayList<>();
    all.add(new Suspicion(SolverFault.DENIAL, Optional.of(query)));
    if (refuted.core().isPresent()) {
      ClauseSet core = refuted.core().get();
      all.add(
          QueryParts.within(core, query.mask().orElseGet(() -> ClauseSet.all(formula.clauses())))
              ? ofCore("gave a core that has a model", query.masked(core))
              : certain(Kind.WRONG_CORE, "gave a core that is not within the mask"));
    }
    return all;
  }

  static Suspicion ofCore(String detail, Query core) {
    return new Suspicion(new SolverFault(Kind.WRONG_CORE, detail), Optional.of(core));
  }

  private static Optional<String> flaw(Assignment model, Formula formula, Query query) {
    if (model.vars() != formula.vars()) {
      return Optional.of("has " + model.vars() + " variables, not " + formula.vars());
    }
    for (int c = 0; c < formula.clauses(); c++) {
      if (!model.satisfies(formula, c)
          && (query.mask().isEmpty() || query.mask().get().contains(c))) {
        return Optional.of("makes clause " + (c + 1) + " false");
      }
    }
    return model.satisfies(QueryParts.flatten(formula, query.masked(ClauseSet.of())))
        ? Optional.empty()
        : Optional.of("makes an assumption or the constraint false");
  }

  /** Returns the first fault that is real, given the truth about queries. */
  public static Optional<SolverFault> firstProved(List<Suspicion> all, Predicate<Query> hasModel) {
    return all.stream()
        .filter(suspicion -> suspicion.denied.map(hasModel::test).orElse(true))
        .map(Suspicion::fault)
        .findFirst();
  }
}
