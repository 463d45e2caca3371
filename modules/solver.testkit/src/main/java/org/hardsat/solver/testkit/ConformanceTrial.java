package org.hardsat.solver.testkit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.SolverCall;

/**
 * What one check works with.
 *
 * @param fits whether a formula is within the solver's stated size
 * @param random the check's own stream
 * @param scale the factor on its rounds
 */
record ConformanceTrial(
    SessionFactory solver, Predicate<Formula> fits, RandomSource random, double scale) {
  /** Returns how many rounds to play in place of the usual number: at least one. */
  int rounds(int usual) {
    return (int) Math.ceil(usual * scale);
  }

  /** Returns the same trial with a stream of its own, for another thread. */
  ConformanceTrial fork(int number) {
    return new ConformanceTrial(solver, fits, random.derive(number), scale);
  }

  /** Plays a round on a formula, if it fits. */
  void on(Formula formula, Consumer<Referee> round) {
    if (fits.test(formula)) {
      List<SolverCall> calls = List.of();
      try (Session session = solver.open(formula, Deadline.none())) {
        require(formula.equals(session.formula()), () -> "formula() is not the formula loaded");
        Referee referee = new Referee(session);
        calls = referee.calls();
        round.accept(referee);
      } catch (RuntimeException | AssertionError e) {
        Optional<String> shrunk = ShrunkFault.of(solver, fits, new CallSequence(formula, calls));
        if (shrunk.isPresent()) {
          throw new AssertionError(shrunk.get(), e);
        }
        throw e;
      }
    }
  }

  /** Plays rounds on small formulas of mixed shape. */
  void onSmallFormulas(int usual, Consumer<Referee> round) {
    for (int i = 0; i < rounds(usual); i++) {
      on(SmallFormulas.mixed(random, i % 3 == 0 ? 18 : 9), round);
    }
  }

  /** Returns a formula that fits, has no model, and takes any solver far longer than a check. */
  Formula hardFormula() {
    // With 25 clauses to a variable, the expected number of models is 2^-29.
    Formula formula = SmallFormulas.uniform(RandomSource.of(0), 200, 5000, 5);
    for (int holes = 14; holes > 1 && !fits.test(formula); holes--) {
      formula = SmallFormulas.pigeonhole(holes);
    }
    return formula;
  }

  /** Fails the check unless a condition holds. */
  static void require(boolean condition, Supplier<String> fault) {
    if (!condition) {
      throw new AssertionError(fault.get());
    }
  }

  /** Fails the check unless a call throws that kind of exception. */
  static void requireThrows(Class<? extends RuntimeException> kind, String what, Runnable call) {
    String expected = what + " must throw " + kind.getSimpleName();
    try {
      call.run();
    } catch (RuntimeException e) {
      require(kind.isInstance(e), () -> expected + ", not " + e.getClass().getSimpleName());
      return;
    }
    throw new AssertionError(expected);
  }
}
