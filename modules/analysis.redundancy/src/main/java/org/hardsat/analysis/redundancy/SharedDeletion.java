package org.hardsat.analysis.redundancy;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.Assignment;
import org.hardsat.solver.Session;

/**
 * The one deletion that a subject's measures share. It visits the clauses in their own order, and
 * only as far as it is asked to.
 */
final class SharedDeletion implements AutoCloseable {
  private static final Subject.Shared<SharedDeletion> SHARED = SharedDeletion::new;

  /** Not the subject's own, as a deletion narrows it. */
  private final Session session;

  private final IrredundantSubset deletion;

  private SharedDeletion(Subject subject) {
    Optional<Assignment> model = subject.model();
    int[] order = IntStream.range(0, subject.formula().clauses()).toArray();
    session = subject.solver().open(subject.formula(), subject.deadline());
    deletion = new IrredundantSubset(session, model, order, false, subject.deadline());
  }

  static IrredundantSubset deletion(Subject subject) {
    return Subjects.compact(subject).shared(SHARED).deletion;
  }

  @Override
  public void close() {
    session.close();
  }
}
