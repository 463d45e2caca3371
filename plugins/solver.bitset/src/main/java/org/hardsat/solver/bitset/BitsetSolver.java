package org.hardsat.solver.bitset;

import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Arguments;
import org.hardsat.solver.Session;
import org.hardsat.solver.Solver;
import org.hardsat.solver.bitset.java.BitsetSession;
import org.hardsat.solver.internal.ModelSearch;

/** The solver {@code bitset}. */
public final class BitsetSolver implements Solver, ModelSearch.Starter {
  public BitsetSolver() {}

  @Override
  public String id() {
    return "bitset";
  }

  @Override
  public String summary() {
    return "DPLL on 256 nodes at once, in C; " + BitsetSession.SIZE;
  }

  @Override
  public Session open(Formula formula, Arguments arguments, Deadline deadline) {
    return new NativeSession(formula, deadline);
  }

  @Override
  public Optional<ModelSearch> modelSearch(Formula formula, float[] weights, Deadline deadline) {
    return NativeProbSat.start(formula, weights, deadline);
  }

  @Override
  public Optional<String> whyUnavailable(Arguments arguments) {
    return Kernel.whyUnavailable();
  }

  @Override
  public boolean fits(Formula formula) {
    return BitsetSession.fits(formula);
  }

  @Override
  public Style style() {
    return Style.DPLL;
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<String> features() {
    return Kernel.whyUnavailable().isPresent()
        ? List.of()
        : List.of(
            "cpu=" + Kernel.level(),
            "batches",
            "budgets",
            "local-search",
            "look-ahead",
            "model-tree",
            "probsat",
            "sweep");
  }
}
