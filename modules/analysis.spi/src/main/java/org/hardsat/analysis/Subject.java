package org.hardsat.analysis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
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

  /**
   * Returns whether {@link #model} has already found that there is none. It never searches, so a
   * measure that needs a model can say that it does not apply even after the time is up.
   */
  public boolean isRefuted() {
    return Optional.empty().equals(results.get(MODEL));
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

  /** Closes the session and every shared result, also after one of them has failed to. */
  @Override
  public void close() {
    List<Object> held = new ArrayList<>(results.values());
    if (session != null) {
      held.add(0, session);
    }
    results.clear();
    Throwable first = null;
    for (Object result : held) {
      try {
        if (result instanceof AutoCloseable open) {
          open.close();
        }
      } catch (Exception | Error e) {
        if (first == null) {
          first = e;
        } else {
          first.addSuppressed(e);
        }
      }
    }
    if (first instanceof Error error) {
      throw error;
    } else if (first != null) {
      throw first instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException("a shared result failed to close", first);
    }
  }
}
