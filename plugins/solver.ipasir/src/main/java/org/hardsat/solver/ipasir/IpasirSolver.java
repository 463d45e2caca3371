package org.hardsat.solver.ipasir;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.solver.IncrementalSession;
import org.hardsat.solver.Session;
import org.hardsat.solver.Solver;

/** Any shared library with the IPASIR interface. */
public final class IpasirSolver implements Solver {
  private static final Parameter<String> LIBRARY =
      Parameter.text("library", "the path of a shared library that exports ipasir_*");

  /** By the path as it was given. A library stays loaded, as its solvers may live anywhere. */
  private final Map<String, IpasirLibrary> loaded = new ConcurrentHashMap<>();

  public IpasirSolver() {}

  @Override
  public String id() {
    return "ipasir";
  }

  @Override
  public String summary() {
    return "Any incremental solver, from a shared library with the IPASIR interface";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LIBRARY);
  }

  @Override
  public List<String> examples() {
    return List.of("hardsat solve --solver ipasir:library=./libmysolver.so formula.cnf");
  }

  @Override
  public Session open(Formula formula, Arguments arguments, Deadline deadline) {
    IpasirLibrary library = library(arguments);
    return new IncrementalSession(arguments.get(LIBRARY), formula, deadline, library::newSolver);
  }

  @Override
  public Optional<String> whyUnavailable(Arguments arguments) {
    try {
      library(arguments);
      return Optional.empty();
    } catch (HardsatException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  @Override
  public List<String> features() {
    return List.of("cores");
  }

  private IpasirLibrary library(Arguments arguments) {
    return loaded.computeIfAbsent(arguments.get(LIBRARY), IpasirLibrary::new);
  }
}
