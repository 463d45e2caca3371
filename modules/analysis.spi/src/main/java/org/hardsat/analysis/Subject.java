package org.hardsat.analysis;

import java.util.IdentityHashMap;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.jspecify.annotations.Nullable;

/** A formula being measured, with the work that its measures share. It belongs to one thread. */
public final class Subject implements AutoCloseable {
  /**
   * A result that is computed once for each subject. It is known by its identity, so it is kept in
   * a constant. A result that is {@link AutoCloseable} is closed with the subject.
   *
   * @param <T> the type of the result
   */
  @FunctionalInterface
  public interface Shared<T> {
    /** Computes the result. */
    T compute(Subject subject);
  }

  private static final Shared<Optional<Assignment>> MODEL =
      subject -> subject.session().solve(Query.whole()).findModel();

  private final Formula formula;
  private final SessionFactory solver;
  private final Deadline deadline;
  private final IdentityHashMap<Shared<?>, Object> results = new IdentityHashMap<>(4);
  private @Nullable Session session;

  /** Creates a subject, as the engine and tests do. No solver is loaded until one is needed. */
  public Subject(Formula formula, SessionFactory solver, Deadline deadline) {
    this.formula = formula;
    this.solver = solver;
    this.deadline = deadline;
  }

  /** Returns the formula. */
  public Formula formula() {
    return formula;
  }

  /** Returns when to stop. */
  public Deadline deadline() {
    return deadline;
  }

  /** Returns the solver that the user chose, for sessions that the caller opens and closes. */
  public SessionFactory solver() {
    return solver;
  }

  /** Returns the session that all measures share. They neither close nor narrow it. */
  public Session session() {
    if (session == null) {
      session = solver.open(formula, deadline);
    }
    return session;
  }

  /** Returns a model, unless the formula is unsatisfiable. Which one differs between solvers. */
  public Optional<Assignment> model() {
    return shared(MODEL);
  }

  /** Returns a shared result, computing it on the first call. */
  @SuppressWarnings("unchecked") // Each key maps to what it computed.
  public <T> T shared(Shared<T> key) {
    Object result = results.get(key);
    if (result == null) {
      result = key.compute(this);
      results.put(key, result);
    }
    return (T) result;
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
    for (Object result : results.values()) {
      if (result instanceof AutoCloseable held) {
        try {
          held.close();
        } catch (Exception e) {
          throw new IllegalStateException("a shared result failed to close", e);
        }
      }
    }
    results.clear();
  }
}
