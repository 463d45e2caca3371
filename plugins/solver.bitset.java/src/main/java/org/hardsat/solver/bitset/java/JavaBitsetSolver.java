package org.hardsat.solver.bitset.java;

import java.util.List;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Arguments;
import org.hardsat.solver.Session;
import org.hardsat.solver.Solver;

/**
 * The solver {@code bitset-java}. It mirrors the provider of {@code bitset}, with which it shares
 * the session; each declares itself, as an image may hold this one alone.
 */
public final class JavaBitsetSolver implements Solver {
  public JavaBitsetSolver() {}

  @Override
  public String id() {
    return "bitset-java";
  }

  @Override
  public String summary() {
    return "DPLL on 64 nodes at once, in pure Java; " + BitsetSession.SIZE;
  }

  @Override
  public Session open(Formula formula, Arguments arguments, Deadline deadline) {
    return new BitsetSession(formula, deadline, LaneSearch::new, 8, false);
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
  public List<String> features() {
    return List.of("batches", "budgets", "look-ahead", "model-tree", "sweep");
  }
}
