package org.hardsat.solver.sat4j;

import java.util.List;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Arguments;
import org.hardsat.solver.IncrementalSession;
import org.hardsat.solver.Session;
import org.hardsat.solver.Solver;

/** Sat4j (Le Berre and Parrain, JSAT 2010): the CDCL solver that needs nothing but a JVM. */
public final class Sat4jSolver implements Solver {
  public Sat4jSolver() {}

  @Override
  public String id() {
    return "sat4j";
  }

  @Override
  public String summary() {
    return "Sat4j, a CDCL solver in pure Java";
  }

  @Override
  public List<String> examples() {
    return List.of("hardsat solve --solver sat4j formula.cnf");
  }

  @Override
  public Session open(Formula formula, Arguments arguments, Deadline deadline) {
    return new IncrementalSession(id(), formula, deadline, Sat4j::new);
  }

  @Override
  public Style style() {
    return Style.CDCL;
  }

  @Override
  public List<String> features() {
    return List.of("cores", "budgets", "statistics");
  }
}
