package org.hardsat.analysis.internal;

import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.cnf.index.UsedVariables;

/** Keeps measures from paying for variables that a header declares and no clause has. */
public final class Subjects {
  /** The most variables that may be in no clause, where the value itself grows with each. */
  private static final int MOST_UNUSED = 1_000_000;

  private static final Subject.Shared<CompactFormula> NAMES =
      subject -> new CompactFormula(subject.formula(), subject.deadline());

  private static final Subject.Shared<Subject> COMPACT =
      subject -> new Subject(names(subject).formula(), subject.solver(), subject.deadline());

  private Subjects() {}

  /**
   * Returns the subject of the {@link CompactFormula} formula, which is mostly the subject itself.
   */
  public static Subject compact(Subject subject) {
    return CompactFormula.isSparse(subject.formula()) ? subject.shared(COMPACT) : subject;
  }

  /** Returns the way back from the literals of {@link #compact} to those of the subject. */
  public static CompactFormula names(Subject subject) {
    return subject.shared(NAMES);
  }

  /**
   * Returns whether there is a model, for a measure whose value then has an entry or a bit for
   * every declared variable.
   *
   * @throws HardsatException if that value would be huge, and nearly all about unused variables
   */
  public static boolean hasModelToReport(Subject subject, String measure) {
    if (compact(subject).model().isEmpty()) {
      return false;
    }
    Formula formula = subject.formula();
    if (formula.vars() > MOST_UNUSED) {
      int used = new UsedVariables(formula, subject.deadline()).count();
      if (formula.vars() - used > Math.max(MOST_UNUSED, used)) {
        throw new HardsatException(
            measure
                + " covers every variable, and only "
                + used
                + " of the "
                + formula.vars()
                + " are in a clause; number them without gaps, and correct the header");
      }
    }
    return true;
  }
}
