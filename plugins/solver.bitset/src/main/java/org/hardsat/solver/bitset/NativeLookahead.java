package org.hardsat.solver.bitset;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One task of the look-ahead search in C; {@code lookahead.c} documents the calls. */
final class NativeLookahead {
  /**
   * What has become of a stretch.
   *
   * @param steps the nodes that were looked at
   * @param models nodes at which every clause is satisfied
   */
  record Result(long steps, Stretch left, Stretch models) {}

  // The words of a report.
  private static final int STEPS = 0;
  private static final int OPEN_ROWS = 1;
  private static final int MODEL_ROWS = 2;
  private static final int TREE_LENGTH = 3;

  static {
    Native.register(NativeLookahead.class, Kernel.library());
  }

  private NativeLookahead() {}

  /**
   * Works on a stretch for about that many steps.
   *
   * @param wanted the literals of a sweep, or none
   */
  static Result search(
      GatedFormula formula, Stretch stretch, int[] wanted, long steps, BooleanSupplier stopped) {
    Pointer search = hardsat_lookahead_new();
    if (search == null) {
      throw NativeSearch.outOfMemory();
    }
    try {
      int started =
          hardsat_lookahead_start(
              search,
              formula.vars(),
              formula.clauses,
              formula.literals,
              formula.starts,
              stretch.nodes(),
              stretch.rows(),
              stretch.preorder().length,
              stretch.preorder(),
              wanted.length,
              wanted);
      long[] report = new long[TREE_LENGTH + 1];
      int state = started == 0 ? -1 : 1;
      while (state > 0
          && (report[STEPS] == 0 || (report[STEPS] < steps && !stopped.getAsBoolean()))) {
        state = hardsat_lookahead_run(search, steps, report);
      }
      if (state < 0) {
        throw NativeSearch.outOfMemory();
      }
      int row = stretch.rowLength();
      short[] rows = new short[Math.toIntExact(row * report[OPEN_ROWS])];
      short[] models = new short[Math.toIntExact(row * report[MODEL_ROWS])];
      int[] preorder = new int[Math.toIntExact(report[TREE_LENGTH])];
      hardsat_lookahead_read(search, rows, models, preorder);
      return new Result(
          report[STEPS], new Stretch(row, rows, preorder), new Stretch(row, models, new int[0]));
    } finally {
      hardsat_lookahead_free(search);
    }
  }

  private static native @Nullable Pointer hardsat_lookahead_new();

  private static native int hardsat_lookahead_start(
      Pointer search,
      int vars,
      int clauses,
      int[] literals,
      int[] starts,
      int nodes,
      short[] rows,
      int length,
      int[] preorder,
      int wantedCount,
      int[] wanted);

  private static native int hardsat_lookahead_run(Pointer search, long maxSteps, long[] report);

  private static native void hardsat_lookahead_read(
      Pointer search, short[] rows, short[] models, int[] preorder);

  private static native void hardsat_lookahead_free(Pointer search);
}
