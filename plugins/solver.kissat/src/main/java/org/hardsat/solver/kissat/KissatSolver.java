package org.hardsat.solver.kissat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.solver.OneShotSession;
import org.hardsat.solver.Session;
import org.hardsat.solver.Solver;

/** Kissat, from a shared library that the user has built. */
public final class KissatSolver implements Solver {
  private static final Parameter<String> LIBRARY =
      Parameter.text("library", "the path of libkissat.so");

  /** By the path as it was given. A library stays loaded, as its solvers may live anywhere. */
  private final Map<String, Kissat> loaded = new ConcurrentHashMap<>();

  public KissatSolver() {}

  @Override
  public String id() {
    return "kissat";
  }

  @Override
  public String summary() {
    return "Kissat from your own shared library, started afresh for each query";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LIBRARY);
  }

  @Override
  public List<String> examples() {
    return List.of("hardsat solve --solver kissat:library=./libkissat.so formula.cnf");
  }

  @Override
  public Session open(Formula formula, Arguments arguments, Deadline deadline) {
    return new OneShotSession(arguments.get(LIBRARY), formula, deadline, kissat(arguments));
  }

  @Override
  public Optional<String> whyUnavailable(Arguments arguments) {
    try {
      kissat(arguments);
      return Optional.empty();
    } catch (HardsatException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  @Override
  public List<String> features() {
    return List.of("budgets");
  }

  private Kissat kissat(Arguments arguments) {
    return loaded.computeIfAbsent(arguments.get(LIBRARY), Kissat::new);
  }
}
