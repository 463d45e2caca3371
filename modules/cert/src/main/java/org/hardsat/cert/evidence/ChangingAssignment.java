package org.hardsat.cert.evidence;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;

/**
 * An assignment that changes a literal at a time, with the clauses that it falsifies. Each clause
 * counts its true literals, so a change looks only at the clauses of its variable.
 */
final class ChangingAssignment implements AssignmentBatch.Falsified {
  private final int vars;
  private final long[] words;

  /** The clauses of a literal l are those of {@link #holders} from start vars + l to the next. */
  private final int[] starts;

  private final int[] holders;
  private final int[] trueCounts;
  private final BitSet falsified = new BitSet();

  /** Starts with all variables false. */
  ChangingAssignment(Formula formula) {
    vars = formula.vars();
    words = new long[Assignment.wordsFor(vars)];
    starts = new int[2 * vars + 2];
    holders = new int[formula.length()];
    trueCounts = new int[formula.clauses()];
    for (int at = 0; at < formula.length(); at++) {
      starts[vars + formula.literal(at)]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    for (int c = 0; c < formula.clauses(); c++) {
      for (int at = formula.start(c); at < formula.end(c); at++) {
        holders[--starts[vars + formula.literal(at)]] = c;
        trueCounts[c] += formula.literal(at) < 0 ? 1 : 0;
      }
      falsified.set(c, trueCounts[c] == 0);
    }
    // A bit set searches for its new end whenever its last bit is cleared.
    falsified.set(formula.clauses());
  }

  void makeTrue(int literal) {
    int variable = Math.abs(literal);
    if (((words[variable >>> 6] >>> variable) & 1) == (literal > 0 ? 1 : 0)) {
      return;
    }
    words[variable >>> 6] ^= 1L << variable;
    for (int i = starts[vars + literal]; i < starts[vars + literal + 1]; i++) {
      if (trueCounts[holders[i]]++ == 0) {
        falsified.clear(holders[i]);
      }
    }
    for (int i = starts[vars - literal]; i < starts[vars - literal + 1]; i++) {
      if (--trueCounts[holders[i]] == 0) {
        falsified.set(holders[i]);
      }
    }
  }

  void moveTo(Assignment target) {
    for (int v = 1; v <= vars; v++) {
      makeTrue(target.isTrue(v) ? v : -v);
    }
  }

  Assignment values() {
    return Assignment.fromWords(vars, words, 0);
  }

  @Override
  public int first(IntPredicate among) {
    for (int c = falsified.nextSetBit(0); c < trueCounts.length; c = falsified.nextSetBit(c + 1)) {
      if (among.test(c)) {
        return c;
      }
    }
    return -1;
  }
}
