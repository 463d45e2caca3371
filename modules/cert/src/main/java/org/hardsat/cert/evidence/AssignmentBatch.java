package org.hardsat.cert.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;

/**
 * Finds the clauses that each of many assignments falsifies, in one pass over the formula for 64 of
 * them: each is a bit of the word that a variable has.
 *
 * <p>Updating counts from one assignment to the next would save nothing on the witnesses of a
 * random formula, which can differ in a good part of their variables.
 */
final class AssignmentBatch {
  /** What one assignment falsifies. */
  interface Falsified {
    /** Returns the first of these clauses that it falsifies, or -1. */
    int first(IntPredicate among);
  }

  /** Judges one assignment. */
  interface Verdict {
    void give(Falsified falsified);
  }

  /** Fewer get a pass each, so that the words take no more memory than their text had bytes. */
  private static final int FEWEST = Long.BYTES;

  private final Formula formula;
  private final List<Assignment> assignments = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();

  /** The clauses that some assignment falsifies, in order, each with a bit for those that do. */
  private int[] clauses = {};

  private long[] falsifiers = {};
  private int count;

  AssignmentBatch(Formula formula) {
    this.formula = formula;
  }

  /** Adds an assignment, whose verdict may wait until {@link #finish}. */
  void add(Assignment assignment, Verdict verdict) {
    assignments.add(assignment);
    verdicts.add(verdict);
    if (assignments.size() == Long.SIZE) {
      finish();
    }
  }

  /** Gives the verdicts that are waiting, in the order of their assignments. */
  void finish() {
    boolean together = assignments.size() >= FEWEST;
    if (together) {
      evaluate(transposed());
    }
    for (int i = 0; i < verdicts.size(); i++) {
      Assignment assignment = assignments.get(i);
      long bit = 1L << i;
      verdicts.get(i).give(among -> together ? first(bit, among) : first(assignment, among));
    }
    assignments.clear();
    verdicts.clear();
  }

  private long[] transposed() {
    long[] values = new long[formula.vars() + 1];
    for (int i = 0; i < assignments.size(); i++) {
      Deadline.none().check();
      long[] words = assignments.get(i).words();
      for (int v = 1; v < values.length; v++) {
        values[v] |= ((words[v >>> 6] >>> v) & 1) << i;
      }
    }
    return values;
  }

  private void evaluate(long[] values) {
    long all = -1L >>> (Long.SIZE - assignments.size());
    count = 0;
    for (int c = 0; c < formula.clauses(); c++) {
      long falsifying = all;
      for (int at = formula.start(c), end = formula.end(c); at < end; at++) {
        int literal = formula.literal(at);
        falsifying &= ~values[Math.abs(literal)] ^ (literal >> 31);
      }
      if (falsifying != 0) {
        if (count == clauses.length) {
          clauses = Arrays.copyOf(clauses, count + count / 2 + Long.SIZE);
          falsifiers = Arrays.copyOf(falsifiers, clauses.length);
        }
        clauses[count] = c;
        falsifiers[count++] = falsifying;
      }
    }
  }

  private int first(long bit, IntPredicate among) {
    for (int i = 0; i < count; i++) {
      if ((falsifiers[i] & bit) != 0 && among.test(clauses[i])) {
        return clauses[i];
      }
    }
    return -1;
  }

  private int first(Assignment assignment, IntPredicate among) {
    for (int c = 0; c < formula.clauses(); c++) {
      if (!assignment.satisfies(formula, c) && among.test(c)) {
        return c;
      }
    }
    return -1;
  }
}
