package org.hardsat.analysis.effort;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.Solver;
import org.hardsat.solver.SolverCatalog;
import org.hardsat.solver.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * What a solver spends to decide a formula from scratch. It stands in for the runs of zChaff in the
 * papers, and is the one measure whose values belong to a solver.
 */
public final class EffortMeasure extends AbstractMeasure {
  private static final Parameter<String> SOLVER =
      Parameter.text(
              "solver", "the solver, as for --solver; by default the best CDCL solver present")
          .optional();

  private static final Field CONFLICTS =
      new Field("effort.conflicts", Field.Type.INTEGER, "conflicts, if the solver counts them");
  private static final Field DECISIONS =
      new Field("effort.decisions", Field.Type.INTEGER, "decisions, if the solver counts them");
  private static final Field SECONDS =
      new Field(
          "effort.seconds", Field.Type.REAL, "wall-clock time to load and decide; differs by run");

  private @Nullable SolverCatalog catalog;

  public EffortMeasure() {
    super(
        "effort",
        "What a named solver spends; the counts depend on that solver, the seconds on the run",
        List.of(SOLVER),
        List.of(CONFLICTS, DECISIONS, SECONDS),
        "hardsat analyze --measure effort:solver=sat4j formula.cnf",
        "hardsat analyze --measure effort:solver=process:command=minisat formula.cnf");
  }

  @Inject
  void setCatalog(SolverCatalog catalog) {
    this.catalog = catalog;
  }

  /** Names the default solver, so that a recipe says whose counts it holds. */
  @Override
  public Arguments resolve(Arguments arguments) {
    String solver = arguments.find(SOLVER).orElseGet(this::bestCdcl);
    catalog().named(solver); // A missing solver fails here once, not on every formula.
    return arguments.with(SOLVER, solver);
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    // The subject's own session will not do: it has learned from the other measures.
    SessionFactory solver = catalog().named(arguments.get(SOLVER));
    long start = System.nanoTime();
    try (Session session = solver.open(subject.formula(), subject.deadline())) {
      session.solve(Query.whole()).findModel();
      long micros = (System.nanoTime() - start) / 1000;
      Optional<Statistics.Counts> counts =
          session.capability(Statistics.class).flatMap(Statistics::counts);
      return Fields.of(CONFLICTS, counts.map(Statistics.Counts::conflicts).orElse(null))
          .with(DECISIONS, counts.map(Statistics.Counts::decisions).orElse(null))
          .with(SECONDS, micros / 1e6);
    }
  }

  private String bestCdcl() {
    return catalog().installed().stream()
        .filter(solver -> solver.style() == Solver.Style.CDCL)
        .filter(solver -> solver.parameters().stream().noneMatch(Parameter::required))
        .sorted(Comparator.comparingInt(Solver::rank).reversed().thenComparing(Solver::id))
        .filter(solver -> solver.whyUnavailable(Arguments.of(solver, "")).isEmpty())
        .map(Solver::id)
        .findFirst()
        .orElseThrow(
            () ->
                new HardsatException(
                    "effort needs a CDCL solver, and none is present; add cadical or sat4j, or"
                        + " name another with effort:solver=ID"));
  }

  private SolverCatalog catalog() {
    return Objects.requireNonNull(catalog, "the engine has not injected the solvers");
  }
}
