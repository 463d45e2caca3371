package org.hardsat.analysis.internal;

import java.util.Arrays;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.internal.Literals;
import org.hardsat.solver.internal.Pacer;

/** An assignment that changes a flip at a time, and knows which clauses it leaves false. */
public final class TrueCounts {
  private final Formula formula;
  private final Pacer pacer;

  /** For each literal's code, from {@code first}: its clauses, once for each occurrence. */
  private final int[] occurrences;

  private final int[] first;
  private final long[] values;

  /** For each clause its true literals, and one more if it is ignored. */
  private final int[] counts;

  private final int[] falseClauses;
  private final int[] placeIfFalse;
  private int falseCount;

  /** Starts with every variable false. It watches the deadline itself. */
  public TrueCounts(Formula formula, Deadline deadline) {
    this.formula = formula;
    pacer = new Pacer(deadline);
    values = new long[Assignment.wordsFor(formula.vars())];
    counts = new int[formula.clauses()];
    falseClauses = new int[formula.clauses()];
    placeIfFalse = new int[formula.clauses()];
    first = new int[2 * formula.vars() + 3];
    occurrences = new int[formula.length()];
    for (int i = 0; i < formula.length(); i++) {
      first[Literals.code(formula.literal(i))]++;
    }
    for (int l = 1; l < first.length; l++) {
      first[l] += first[l - 1];
    }
    for (int c = 0; c < formula.clauses(); c++) {
      pacer.spend(formula.width(c));
      for (int i = formula.start(c); i < formula.end(c); i++) {
        occurrences[--first[Literals.code(formula.literal(i))]] = c;
        counts[c] += formula.literal(i) < 0 ? 1 : 0;
      }
      if (counts[c] == 0) {
        becomeFalse(c);
      }
    }
  }

  /** Takes on an assignment, by flipping the variables that differ. */
  public void moveTo(Assignment assignment) {
    long[] target = assignment.words();
    for (int w = 0; w < values.length; w++) {
      for (long differ = values[w] ^ target[w]; differ != 0; differ &= differ - 1) {
        flip(64 * w + Long.numberOfTrailingZeros(differ));
      }
    }
  }

  /** Reverses a variable's value. */
  public void flip(int variable) {
    pacer.spend(first[2 * variable + 2] - first[2 * variable]);
    values[variable >>> 6] ^= 1L << variable;
    int nowTrue = Literals.code(isTrue(variable) ? variable : -variable);
    for (int i = first[nowTrue]; i < first[nowTrue + 1]; i++) {
      raise(occurrences[i]);
    }
    for (int i = first[nowTrue ^ 1]; i < first[(nowTrue ^ 1) + 1]; i++) {
      if (--counts[occurrences[i]] == 0) {
        becomeFalse(occurrences[i]);
      }
    }
  }

  /** Treats a clause as true from now on. It is called at most once for each. */
  public void ignore(int clause) {
    raise(clause);
  }

  /** Returns whether a literal is true. */
  public boolean isTrue(int literal) {
    int v = Math.abs(literal);
    return (((values[v >>> 6] >>> v) ^ (literal >>> 31)) & 1) != 0;
  }

  /** Returns the variable of a clause's only true literal, or 0 if it has none or several. */
  public int soleSupport(int clause) {
    pacer.spend(formula.width(clause));
    for (int i = formula.start(clause); counts[clause] == 1 && i < formula.end(clause); i++) {
      if (isTrue(formula.literal(i))) {
        return Math.abs(formula.literal(i));
      }
    }
    return 0;
  }

  /** Returns the clauses that have a literal, once for each occurrence. */
  public int[] clausesWith(int literal) {
    return Arrays.copyOfRange(
        occurrences, first[Literals.code(literal)], first[Literals.code(literal) + 1]);
  }

  /** Returns the number of false clauses. */
  public int falseCount() {
    return falseCount;
  }

  /** Returns a false clause, by its place from 0 up to {@link #falseCount}. */
  public int falseClause(int place) {
    return falseClauses[place];
  }

  private void raise(int clause) {
    if (counts[clause]++ == 0) {
      int last = falseClauses[--falseCount];
      falseClauses[placeIfFalse[clause]] = last;
      placeIfFalse[last] = placeIfFalse[clause];
    }
  }

  private void becomeFalse(int clause) {
    placeIfFalse[clause] = falseCount;
    falseClauses[falseCount++] = clause;
  }
}
