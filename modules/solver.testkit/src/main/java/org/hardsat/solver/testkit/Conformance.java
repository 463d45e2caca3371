package org.hardsat.solver.testkit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.Solver;

/**
 * The contract of a session, as checks that need no test framework. Most are seeded random call
 * sequences whose every answer is compared with {@link BruteForce}, after CaDiCaL's model-based
 * tester. {@link ConformanceSuite} runs them under JUnit.
 */
public final class Conformance {
  private final SessionFactory solver;
  private final Predicate<Formula> fits;
  private final long seed;
  private final double scale;

  /** One part of the contract. */
  public interface Check {
    /** Returns what it checks, in a few words. */
    String name();

    /**
     * Runs the check.
     *
     * @throws AssertionError whose message is one line on what the solver did wrong
     */
    void run();
  }

  private Conformance(SessionFactory solver, Predicate<Formula> fits, long seed, double scale) {
    this.solver = solver;
    this.fits = fits;
    this.seed = seed;
    this.scale = scale;
  }

  /** Returns the suite for a solver, which leaves out formulas that do not fit it. */
  public static Conformance of(Solver solver, Arguments arguments) {
    SessionFactory factory = (formula, deadline) -> solver.open(formula, arguments, deadline);
    return new Conformance(factory, solver::fits, 1, 1);
  }

  /** Returns the suite for a solver that takes formulas of any size. */
  public static Conformance of(SessionFactory solver) {
    return new Conformance(solver, formula -> true, 1, 1);
  }

  /** Returns this suite with other random formulas and calls. */
  public Conformance withSeed(long seed) {
    return new Conformance(solver, fits, seed, scale);
  }

  /**
   * Returns this suite with its random rounds multiplied. At 1 it asks some 15,000 queries; 0.02
   * suits a solver that starts a process for each.
   */
  public Conformance scaledBy(double factor) {
    if (!(factor > 0)) {
      throw new IllegalArgumentException("the factor must be positive, not " + factor);
    }
    return new Conformance(solver, fits, seed, scale * factor);
  }

  /** Returns the checks, the plainest first. Each is independent of the others. */
  public List<Check> checks() {
    return List.of(
        check("odd formulas", QueryChecks::oddFormulas),
        check("assumptions", QueryChecks::assumptions),
        check("masks", QueryChecks::masks),
        check("constraints", QueryChecks::constraints),
        check("cores", QueryChecks::cores),
        check("mixed calls", QueryChecks::mixedCalls),
        check("batches", QueryChecks::batches),
        check("narrowing", QueryChecks::narrowing),
        check("wide clauses", SizeChecks::wideClauses),
        check("word boundaries", SizeChecks::wordBoundaries),
        check("mid-size formulas", SizeChecks::midSize),
        check("long and sparse formulas", SizeChecks::longAndSparse),
        check("misuse", LifeChecks::misuse),
        check("budgets", LifeChecks::budgets),
        check("deadlines", LifeChecks::deadlines),
        check("interrupts", LifeChecks::interrupts),
        check("threads", LifeChecks::threads),
        check("proofs, if it has them", CapabilityChecks::proofs),
        check("model tree, if it has one", CapabilityChecks::modelTree),
        check("sweep, if it has one", CapabilityChecks::sweep),
        check("statistics, if it has them", CapabilityChecks::statistics));
  }

  private Check check(String name, Consumer<ConformanceTrial> body) {
    return new Check() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public void run() {
        try {
          body.accept(
              new ConformanceTrial(solver, fits, RandomSource.of(seed).derive(name), scale));
        } catch (RuntimeException | StackOverflowError e) {
          throw new AssertionError("it threw " + e.toString().replaceAll("\\s+", " "), e);
        }
      }
    };
  }
}
