package org.hardsat.analysis.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Compact;
import org.hardsat.solver.internal.Literals;

/**
 * A formula as search sees it: with no tautology, no repeated literal and no unused variable. All
 * that is left keeps its order, and duplicate clauses stay.
 *
 * @param formula what is left, with its variables numbered from 1 again
 * @param origins for each of its clauses, the number that it had
 * @param hasEmptyClause whether there is a clause that no flip can make true
 */
@SuppressWarnings("ArrayRecordComponent") // It stays in this package, and is never compared.
record PlainFormula(Formula formula, int[] origins, boolean hasEmptyClause) {
  private static final Subject.Shared<PlainFormula> SHARED =
      subject -> of(subject.formula(), subject.deadline());

  /** Returns the plain form of a subject, which its measures share. */
  static PlainFormula of(Subject subject) {
    return subject.shared(SHARED);
  }

  /** Returns the plain form, whose formula is the given object if that was plain already. */
  static PlainFormula of(Formula given, Deadline deadline) {
    Formula formula = new Compact(given, deadline).formula();
    BitSet used = new BitSet();
    // The literals of the clause at hand, by their codes.
    long[] seen = new long[(formula.vars() >>> 5) + 1];
    int[] literals = new int[formula.length()];
    int[] starts = new int[formula.clauses() + 1];
    int[] origins = new int[formula.clauses()];
    int clauses = 0;
    boolean hasEmptyClause = false;
    for (int c = 0; c < formula.clauses(); c++) {
      if (c % 4096 == 0) {
        deadline.check();
      }
      int end = starts[clauses];
      boolean tautology = false;
      for (int i = formula.start(c); i < formula.end(c); i++) {
        int code = Literals.code(formula.literal(i));
        tautology |= (seen[code >>> 6] & 1L << (code ^ 1)) != 0;
        if ((seen[code >>> 6] & 1L << code) == 0) {
          seen[code >>> 6] |= 1L << code;
          literals[end++] = formula.literal(i);
        }
      }
      for (int i = starts[clauses]; i < end; i++) {
        seen[Math.abs(literals[i]) >>> 5] = 0;
        if (!tautology) {
          used.set(Math.abs(literals[i]));
        }
      }
      if (!tautology) {
        hasEmptyClause |= formula.width(c) == 0;
        origins[clauses] = c;
        starts[++clauses] = end;
      }
    }
    boolean plain = starts[clauses] == formula.length() && used.cardinality() == formula.vars();
    return new PlainFormula(
        plain ? formula : renumber(literals, starts, clauses, used, deadline),
        Arrays.copyOf(origins, clauses),
        hasEmptyClause);
  }

  private static Formula renumber(
      int[] literals, int[] starts, int clauses, BitSet used, Deadline deadline) {
    int[] variables = used.stream().toArray();
    Formula.Builder builder = Formula.builder(variables.length);
    for (int c = 0; c < clauses; c++) {
      if (c % 4096 == 0) {
        deadline.check();
      }
      for (int i = starts[c]; i < starts[c + 1]; i++) {
        int variable = Arrays.binarySearch(variables, Math.abs(literals[i])) + 1;
        literals[i] = literals[i] < 0 ? -variable : variable;
      }
      builder.add(literals, starts[c], starts[c + 1] - starts[c]);
    }
    return builder.build();
  }

  /** Works with a session on this formula: the subject's own, if that holds the same clauses. */
  <T> T inSession(Subject subject, Function<Session, T> work) {
    if (formula.equals(subject.formula())) {
      return work.apply(subject.session());
    }
    try (Session session = subject.solver().open(formula, subject.deadline())) {
      return work.apply(session);
    }
  }
}
