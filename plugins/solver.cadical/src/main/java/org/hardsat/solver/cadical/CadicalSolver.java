package org.hardsat.solver.cadical;

import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.solver.IncrementalSession;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Session;
import org.hardsat.solver.Solver;

/** CaDiCaL (Biere and others, CAV 2024), as it was installed when hardsat was built. */
public final class CadicalSolver implements Solver {
  public CadicalSolver() {}

  @Override
  public String id() {
    return "cadical";
  }

  @Override
  public String summary() {
    return "CaDiCaL, a native CDCL solver for large or structured formulas";
  }

  @Override
  public List<String> examples() {
    return List.of("hardsat solve --solver cadical formula.cnf --proof formula.drat");
  }

  @Override
  public Session open(Formula formula, Arguments arguments, Deadline deadline) {
    if (Shim.FAULT.isPresent()) {
      throw new HardsatException(Shim.FAULT.get());
    }
    IncrementalSession session =
        new IncrementalSession(id(), formula, deadline, () -> new Cadical(false));
    if (CadicalProver.suits(formula)) {
      session.offer(Prover.class, new CadicalProver(formula, deadline));
    }
    return session;
  }

  @Override
  public Optional<String> whyUnavailable(Arguments arguments) {
    return Shim.FAULT;
  }

  @Override
  public Style style() {
    return Style.CDCL;
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<String> features() {
    if (Shim.FAULT.isPresent()) {
      return List.of();
    }
    String version = "version " + Shim.hardsat_cadical_version();
    return List.of("cores", "budgets", "proofs", "statistics", version);
  }
}
