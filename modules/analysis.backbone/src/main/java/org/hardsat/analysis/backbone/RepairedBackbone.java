package org.hardsat.analysis.backbone;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.solver.IncrementalSolver.Answer;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.BackboneFilter;
import org.hardsat.solver.internal.RepairSearch;

/**
 * Finds the backbone of a real formula by a {@link BackboneFilter}, and asks a solver only what is
 * too hard for that. A formula that resists a first short search is simplified before the rest.
 */
final class RepairedBackbone {
  /** The conflicts after which simplifying, and loading the result, pays. */
  static final int EASY = 64;

  private RepairedBackbone() {}

  /** Returns the backbone, or nothing if the formula is unsatisfiable. */
  static Optional<int[]> of(
      Formula formula, Supplier<Session> session, int easy, Deadline deadline) {
    RepairSearch search = new RepairSearch(formula, deadline);
    Answer answer = search.solve(new int[0], easy);
    SimplifiedFormula simple = SimplifiedFormula.unchanged(formula);
    if (answer == Answer.UNKNOWN) {
      simple = SimplifiedFormula.of(formula, search::isFixed, new Pacer(deadline));
      search = new RepairSearch(simple.formula, deadline);
      answer = search.attempt();
    }
    Optional<Assignment> model =
        switch (answer) {
          case SATISFIABLE -> Optional.of(simple.expand(search.model()));
          case UNSATISFIABLE -> Optional.empty();
          case UNKNOWN -> session.get().solve(Query.whole()).findModel();
        };
    return model.isEmpty()
        ? Optional.empty()
        : Optional.of(from(model.get(), simple, search, session, deadline));
  }

  private static int[] from(
      Assignment model,
      SimplifiedFormula simple,
      RepairSearch search,
      Supplier<Session> session,
      Deadline deadline) {
    Assignment start = simple.project(model);
    search.startFrom(start);
    BitSet standing = new BitSet();
    for (int literal : BackboneFilter.sift(search, start.literals(), () -> {})) {
      standing.set(Math.abs(literal));
    }
    int[] left =
        Literals.filter(model.literals(), it -> simple.holds(it, l -> standing.get(Math.abs(l))));
    int[] proved = Literals.filter(left, literal -> simple.holds(literal, search::isFixed));
    return proved.length == left.length
        ? left
        : Backbone.finish(session.get(), model, left, proved, deadline);
  }
}
