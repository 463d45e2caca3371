package org.hardsat.solver.auto;

import jakarta.inject.Inject;
import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.solver.Session;
import org.hardsat.solver.Solver;
import org.hardsat.solver.SolverCatalog;
import org.hardsat.solver.auto.Schedule.Searcher;
import org.hardsat.solver.internal.ModelSearch;
import org.jspecify.annotations.Nullable;

/** The solver {@code auto}. It knows other solvers by their style and rank, never by name. */
public final class AutoSolver extends AbstractExtension implements Solver {
  /**
   * Up to this many variables every formula gets DPLL. Above, only a formula that looks random gets
   * DPLL and local search at all, as a pass over all clauses for each step does not pay on the
   * rest.
   */
  private static final int SMALL = 420;

  /** The formula on which CDCL last won, so that a second session on it starts with CDCL. */
  private static final ThreadLocal<WeakReference<Formula>> LAST_DEFEAT = new ThreadLocal<>();

  private record Choice(Solver solver, Arguments arguments) {
    Session open(Formula formula, Deadline deadline) {
      return solver.open(formula, arguments, deadline);
    }
  }

  private final Map<Style, Optional<Choice>> best = new ConcurrentHashMap<>();
  private @Nullable SolverCatalog catalog;

  @Inject
  void use(SolverCatalog catalog) {
    this.catalog = catalog;
  }

  public AutoSolver() {
    super(
        "auto",
        "The bit-set kernel, local search and the best CDCL solver present, in turns",
        List.of());
  }

  @Override
  public Session open(Formula formula, Arguments arguments, Deadline deadline) {
    boolean small = formula.vars() <= SMALL && fitting(Style.DPLL, formula).isPresent();
    if (!small) {
      Optional<Choice> cdcl = fitting(Style.CDCL, formula);
      if (cdcl.isEmpty() || !Randomness.looksRandom(formula)) {
        return cdcl.or(() -> fitting(Style.DPLL, formula))
            .orElseThrow(
                () ->
                    new HardsatException(
                        "no installed solver takes this formula; add sat4j or cadical, or name one"
                            + " with Builder.solver()"))
            .open(formula, deadline);
      }
    }
    ModelSearch.Starter faster =
        (normal, weights, limit) ->
            best(Style.DPLL).map(Choice::solver).orElse(null) instanceof ModelSearch.Starter own
                ? own.modelSearch(normal, weights, limit)
                : Optional.empty();
    PortfolioSession.Members members =
        new PortfolioSession.Members(
            () -> fitting(Style.DPLL, formula).map(choice -> choice.open(formula, deadline)),
            () -> fitting(Style.CDCL, formula).map(choice -> choice.open(formula, deadline)),
            asked -> ProbSat.on(asked, faster, deadline));
    WeakReference<Formula> defeat = LAST_DEFEAT.get();
    boolean defeated = defeat != null && defeat.refersTo(formula);
    Searcher leader = Searcher.DPLL;
    if (defeated) {
      leader = Searcher.CDCL;
    } else if (!small || (Schedule.isLarge(formula) && Randomness.looksRandom(formula))) {
      leader = Searcher.WALK;
    }
    return new PortfolioSession(
        formula,
        members,
        small ? Searcher.DPLL : Searcher.CDCL,
        leader,
        () -> LAST_DEFEAT.set(new WeakReference<>(formula)));
  }

  @Override
  public List<String> features() {
    return List.of(Style.DPLL, Style.CDCL).stream()
        .flatMap(style -> best(style).stream())
        .map(choice -> "uses=" + choice.solver().id())
        .toList();
  }

  private Optional<Choice> fitting(Style style, Formula formula) {
    return best(style).filter(choice -> choice.solver().fits(formula));
  }

  /** Asks the solvers in order of rank whether they can run, so that no other is loaded. */
  private Optional<Choice> best(Style style) {
    return best.computeIfAbsent(
        style,
        unused ->
            Objects.requireNonNull(catalog).installed().stream()
                .filter(solver -> solver.style() == style)
                .filter(solver -> solver.parameters().stream().noneMatch(p -> p.required()))
                .sorted(Comparator.comparingInt(Solver::rank).reversed().thenComparing(Solver::id))
                .flatMap(solver -> ifAvailable(solver).stream())
                .findFirst());
  }

  private static Optional<Choice> ifAvailable(Solver solver) {
    try {
      Arguments defaults = Arguments.of(solver, "");
      return solver.whyUnavailable(defaults).isEmpty()
          ? Optional.of(new Choice(solver, defaults))
          : Optional.empty();
    } catch (RuntimeException | LinkageError broken) {
      for (Throwable cause = broken; cause != null; cause = cause.getCause()) {
        if (cause instanceof OutOfMemoryError memory) {
          throw memory;
        }
      }
      // It was not asked for by name, which would give the reason.
      return Optional.empty();
    }
  }
}
