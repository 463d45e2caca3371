package org.hardsat.solver.bitset;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.internal.ModelSearch;
import org.jspecify.annotations.Nullable;

/** The local search of {@code probsat.c}, which documents the calls. */
final class NativeProbSat implements ModelSearch {
  /** Occurrences to visit in one call: a few milliseconds. */
  private static final long SLICE = 1 << 21;

  static {
    Native.register(NativeProbSat.class, Kernel.library());
  }

  private final int vars;
  private final int slice;
  private final Deadline deadline;
  private @Nullable Pointer search;

  private NativeProbSat(Formula formula, Pointer search, Deadline deadline) {
    this.vars = formula.vars();
    this.search = search;
    this.deadline = deadline;
    // One variable may be in every clause, and be flipped all the time.
    int[] occurrences = new int[vars + 1];
    int most = 0;
    for (int i = 0; i < formula.length(); i++) {
      most = Math.max(most, ++occurrences[Math.abs(formula.literal(i))]);
    }
    this.slice = (int) Math.max(1, SLICE / (1L + most + formula.maxWidth()));
  }

  /** Starts one, unless there is no memory for it. */
  static Optional<ModelSearch> start(Formula formula, float[] weights, Deadline deadline) {
    if (weights.length == 0 || !isPlain(formula)) {
      throw new IllegalArgumentException(
          "there is no weight, or a clause is empty or repeats a variable");
    }
    return Optional.ofNullable(
            hardsat_probsat_new(
                formula.vars(),
                formula.clauses(),
                formula.starts(),
                formula.literals(),
                formula.maxWidth(),
                weights,
                weights.length))
        .map(search -> new NativeProbSat(formula, search, deadline));
  }

  private static boolean isPlain(Formula formula) {
    int[] lastClause = new int[formula.vars() + 1];
    for (int c = 0; c < formula.clauses(); c++) {
      for (int i = formula.start(c); i < formula.end(c); i++) {
        if (lastClause[Math.abs(formula.literal(i))] == c + 1) {
          return false;
        }
        lastClause[Math.abs(formula.literal(i))] = c + 1;
      }
      if (formula.width(c) == 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Optional<Assignment> advance(long flips) {
    Pointer open = search;
    if (open == null) {
      throw new IllegalStateException("the search is closed");
    }
    for (long left = flips; left > 0; left -= slice) {
      deadline.check();
      if (hardsat_probsat_run(open, (int) Math.min(left, slice), null) != 0) {
        long[] words = new long[Assignment.wordsFor(vars)];
        hardsat_probsat_run(open, 0, words);
        return Optional.of(Assignment.fromWords(vars, words, 0));
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    if (search != null) {
      hardsat_probsat_free(search);
      search = null;
    }
  }

  private static native @Nullable Pointer hardsat_probsat_new(
      int vars,
      int clauses,
      int[] starts,
      int[] literals,
      int widest,
      float[] weights,
      int weightCount);

  private static native int hardsat_probsat_run(Pointer search, int flips, long @Nullable [] model);

  private static native void hardsat_probsat_free(Pointer search);
}
