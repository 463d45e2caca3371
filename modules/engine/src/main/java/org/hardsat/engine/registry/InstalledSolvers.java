package org.hardsat.engine.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Spec;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.Solver;
import org.hardsat.solver.SolverCatalog;
import org.hardsat.solver.program.SolverName;

/** The registry's solvers, as extensions that choose among them see them. */
final class InstalledSolvers implements SolverCatalog {
  private final Extensions extensions;

  InstalledSolvers(Extensions extensions) {
    this.extensions = extensions;
  }

  @Override
  public List<Solver> installed() {
    List<Solver> usable = new ArrayList<>();
    for (Solver solver : extensions.list(Solver.class)) {
      try {
        usable.add(extensions.get(Solver.class, solver.id()));
      } catch (HardsatException cannotBeWired) {
        // It must not stop the others; asking for it by name gives the reason.
      }
    }
    return usable;
  }

  @Override
  public SessionFactory named(String spec) {
    Configured<Solver> solver = Configured.of(extensions, Solver.class, specOf(spec));
    Optional<String> missing = solver.call(Solver::whyUnavailable);
    if (missing.isPresent()) {
      throw new HardsatException("the solver " + solver.id() + " is unavailable: " + missing.get());
    }
    return (formula, deadline) ->
        solver.call((extension, arguments) -> extension.open(formula, arguments, deadline));
  }

  /** A word that is no program either is taken for an id, so that the error suggests one. */
  private Spec specOf(String text) {
    List<String> ids = extensions.list(Solver.class).stream().map(Solver::id).toList();
    if (ids.contains(text)) {
      return Spec.parse(text);
    }
    SolverName name = SolverName.parse(text, ids::contains);
    return name.unknownWord().map(Spec::parse).orElse(name.spec());
  }
}
