package org.hardsat.solver.internal;

import java.util.Arrays;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Trail;

/**
 * The value that each variable last had in a search (Pipatsrisawat and Darwiche, SAT 2007), as one
 * full assignment that knows which clauses it may falsify.
 *
 * <p>Each clause hangs on one of its literals, as in Knuth's Algorithm B (TAOCP 7.2.2.2). That
 * literal is true, or else it is pending. So once nothing is pending the phases are a model, and to
 * see that takes time only for the variables that changed.
 */
final class Phases {
  private static final int END = -1;
  private static final int LOOSE = -2;

  private final SwitchedClauses clauses;
  private final Trail trail;
  private final Pacer pacer;

  /** By code. */
  private final boolean[] truths;

  /** The same, as the words of an {@link Assignment}. */
  private final long[] words;

  /** By code: the first clause that hangs on it. By clause: the next one. */
  private final int[] heads;

  private final int[] next;

  /** False codes on which clauses may hang. */
  private final int[] pending;

  private final boolean[] isPending;
  private int pendingCount;

  /** For each variable that was flipped since the last {@link #commit}, the code that was true. */
  private final int[] before;

  private final boolean[] isFlipped;
  private int flippedCount;

  /** How much of the trail has been taken over. */
  private int saved;

  /** Starts with all variables false, and no clause. */
  Phases(SwitchedClauses clauses, int count, Trail trail, Pacer pacer) {
    this.clauses = clauses;
    this.trail = trail;
    this.pacer = pacer;
    int codes = trail.values.length;
    truths = new boolean[codes];
    for (int code = 1; code < codes; code += 2) {
      truths[code] = true;
    }
    words = new long[Assignment.wordsFor(trail.codes.length)];
    heads = new int[codes];
    Arrays.fill(heads, END);
    next = new int[count];
    Arrays.fill(next, LOOSE);
    pending = new int[codes];
    isPending = new boolean[codes];
    before = new int[codes / 2];
    isFlipped = new boolean[codes / 2];
  }

  /** Has a clause of the formula count, until it is found to be off. */
  void hang(int number) {
    int clause = clauses.place(number);
    if (next[number] == LOOSE && clause >= 0 && clauses.store.width(clause) > 0) {
      int support = trueCode(clause);
      link(number, support != 0 ? support : clauses.store.arena[clause]);
      if (support == 0) {
        makePending(clauses.store.arena[clause]);
      }
    }
  }

  private void link(int number, int code) {
    next[number] = heads[code];
    heads[code] = number;
  }

  private void makePending(int code) {
    if (!isPending[code]) {
      isPending[code] = true;
      pending[pendingCount++] = code;
    }
  }

  /** Returns the code of a variable that is true. */
  int codeOf(int variable) {
    return truths[2 * variable] ? 2 * variable : 2 * variable + 1;
  }

  /** Makes a code true. */
  void set(int code) {
    if (!truths[code]) {
      flipTo(code);
      if (!isFlipped[code >>> 1]) {
        isFlipped[code >>> 1] = true;
        before[flippedCount++] = code ^ 1;
      }
    }
  }

  private void flipTo(int code) {
    truths[code] = true;
    truths[code ^ 1] = false;
    words[code >>> 7] ^= 1L << (code >>> 1);
    makePending(code ^ 1);
  }

  /** Takes over the values of the trail. */
  void save() {
    for (; saved < trail.size; saved++) {
      set(trail.codes[saved]);
    }
  }

  /** Hears that the trail has become shorter. */
  void shortened() {
    saved = Math.min(saved, trail.size);
  }

  /** Returns a clause that is on and false, or -1 if the phases are a model. */
  int falseClause() {
    for (; pendingCount > 0; isPending[pending[--pendingCount]] = false) {
      int code = pending[pendingCount - 1];
      while (!truths[code] && heads[code] != END) {
        int number = heads[code];
        int clause = clauses.place(number);
        boolean on = clause >= 0 && clauses.store.isOn(clause);
        int support = on ? trueCode(clause) : 0;
        if (on && support == 0) {
          return clause;
        }
        heads[code] = next[number];
        next[number] = LOOSE;
        if (on) {
          link(number, support);
        }
      }
    }
    return -1;
  }

  private int trueCode(int clause) {
    int[] codes = clauses.store.arena;
    int width = clauses.store.width(clause);
    pacer.spend(width);
    for (int at = clause; at < clause + width; at++) {
      if (truths[codes[at]]) {
        return codes[at];
      }
    }
    return 0;
  }

  /** Keeps the phases, and returns the variables that differ from the last time. */
  int[] commit() {
    int count = 0;
    for (int i = 0; i < flippedCount; i++) {
      int code = before[i];
      isFlipped[code >>> 1] = false;
      if (!truths[code]) {
        before[count++] = code >>> 1;
      }
    }
    flippedCount = 0;
    return Arrays.copyOf(before, count);
  }

  /** Goes back to the last {@link #commit}, but for the variables on the trail. */
  void revert() {
    int count = 0;
    for (int i = 0; i < flippedCount; i++) {
      int code = before[i];
      if (trail.values[code] < 0) {
        before[count++] = code;
        continue;
      }
      isFlipped[code >>> 1] = false;
      if (!truths[code]) {
        flipTo(code);
      }
    }
    flippedCount = count;
  }

  Assignment assignment() {
    return Assignment.fromWords(trail.codes.length, words, 0);
  }
}
