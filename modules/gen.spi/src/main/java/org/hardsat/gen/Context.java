package org.hardsat.gen;

import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;

/** What one call of a family or transform may use. */
public final class Context {
  private final long index;
  private final LongFunction<RandomSource> streams;
  private final RandomSource random;
  private final SessionFactory solver;
  private final Deadline deadline;
  private final LongPredicate tries;
  private final Consumer<String> warnings;

  /**
   * Creates a context, as the engine and tests do.
   *
   * @param streams gives this step's stream for any instance index, from its first draw
   * @param tries answers {@link #mayTry}
   * @param warnings hears {@link #warn}
   */
  public Context(
      long index,
      LongFunction<RandomSource> streams,
      SessionFactory solver,
      Deadline deadline,
      LongPredicate tries,
      Consumer<String> warnings) {
    this.index = index;
    this.streams = streams;
    this.random = streams.apply(index);
    this.solver = solver;
    this.deadline = deadline;
    this.tries = tries;
    this.warnings = warnings;
  }

  /** Tells the user, in one line, that the result falls short of what was asked for. */
  public void warn(String warning) {
    warnings.accept(warning);
  }

  /** Returns the number of the instance in its dataset. */
  public long index() {
    return index;
  }

  /** Returns the stream that is this call's alone. */
  public RandomSource random() {
    return random;
  }

  /** Returns a fresh copy of the stream of another instance, for families whose members pair up. */
  public RandomSource randomOf(long otherIndex) {
    return streams.apply(otherIndex);
  }

  /** Returns the solver that the user chose. */
  public SessionFactory solver() {
    return solver;
  }

  /** Loads a formula into the user's solver, under the deadline. The caller closes the session. */
  public Session open(Formula formula) {
    return solver.open(formula, deadline);
  }

  /** Returns when to stop. */
  public Deadline deadline() {
    return deadline;
  }

  /**
   * Returns whether {@code --max-tries} lets a family that rejects candidates draw the one of this
   * number, from 1. Asking makes the formula's comment record a limit that is high enough.
   */
  public boolean mayTry(long number) {
    return tries.test(number);
  }
}
