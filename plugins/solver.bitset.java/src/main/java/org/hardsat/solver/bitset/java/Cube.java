package org.hardsat.solver.bitset.java;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.ResidualFormula;
import org.hardsat.solver.Query;
import org.hardsat.solver.bitset.java.KernelSearch.Mode;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a formula at one node, with its variables numbered anew, so that each of the
 * kernel's passes is as short as it can be. Any thread may search it.
 */
final class Cube {
  /** What the kernel found: its nodes, whether it came to the end, and literals of the whole. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Result(long nodes, boolean ended, int @Nullable [] found) {}

  /** The width from which clauses are not sorted. */
  private static final int SORTED = 8;

  /** The codes that are true at the node. */
  private final int[] assigned;

  /** For each variable of the whole, its number here, or 0. */
  private final int[] numbers;

  private final int[] literals;
  private final int[] starts;
  private int vars;
  private int clauses;

  Cube(int[] assigned, int wholeVars, ResidualFormula open) {
    this.assigned = assigned;
    numbers = new int[wholeVars + 1];
    literals = new int[open.size()];
    int[] ends = new int[open.size() / 2 + 1];
    // In order of width, so that the processor foresees the kernel's loops.
    for (int width = 4; width <= SORTED; width++) {
      for (int i = 0; i < open.wideEnd; i += 1 + open.wide[i]) {
        if (Math.min(open.wide[i], SORTED) == width) {
          add(open.wide, i + 1, open.wide[i], ends);
        }
      }
    }
    for (int i = 0; i < open.binaryEnd; i += 2) {
      add(open.binary, i, 2, ends);
    }
    for (int i = 0; i < open.ternaryEnd; i += 3) {
      add(open.ternary, i, 3, ends);
    }
    starts = Arrays.copyOf(ends, clauses + 1);
  }

  private void add(int[] codes, int from, int width, int[] ends) {
    int at = ends[clauses];
    for (int i = from; i < from + width; i++) {
      if (numbers[codes[i] >> 1] == 0) {
        numbers[codes[i] >> 1] = ++vars;
      }
      literals[at++] = (codes[i] & 1) == 0 ? numbers[codes[i] >> 1] : -numbers[codes[i] >> 1];
    }
    ends[++clauses] = at;
  }

  /** Searches for a model. What it finds is every literal of one. */
  Result decide(KernelSearch.Starter kernel, long budget, BooleanSupplier stopped) {
    long[] report = new long[KernelSearch.HEADER + Assignment.wordsFor(vars)];
    QueryBatch batch = new QueryBatch(vars, literals, starts, List.of(Query.whole()));
    boolean ended =
        KernelSearch.toEnd(kernel.start(batch, Mode.DECIDE, 0), budget, report, stopped);
    if (report[KernelSearch.SATISFIABLE] == 0) {
      return new Result(report[KernelSearch.NODES], ended, null);
    }
    Assignment own = Assignment.fromWords(vars, report, KernelSearch.HEADER);
    int[] model = new int[numbers.length - 1];
    Arrays.setAll(model, i -> numbers[i + 1] != 0 && own.isTrue(numbers[i + 1]) ? i + 1 : -(i + 1));
    for (int code : assigned) {
      model[(code >> 1) - 1] = Literals.ofCode(code);
    }
    return new Result(report[KernelSearch.NODES], true, model);
  }

  /** Searches for those of some literals, none of them false here, that are true in some model. */
  Result sweep(int[] wanted, KernelSearch.Starter kernel, long budget, BooleanSupplier stopped) {
    // A further variable, in no clause, stands for each literal that any model here can have.
    int spare = vars + 1;
    IntUnaryOperator own =
        it -> numbers[Math.abs(it)] == 0 ? spare : Integer.signum(it) * numbers[Math.abs(it)];
    Query query = Query.whole().constrained(Arrays.stream(wanted).map(own).toArray());
    int words = Assignment.wordsFor(spare);
    long[] report = new long[KernelSearch.HEADER + 2 * words];
    QueryBatch batch = new QueryBatch(spare, literals, starts, List.of(query));
    boolean ended =
        KernelSearch.toEnd(
            kernel.start(batch, Mode.SWEEP, Integer.MAX_VALUE), budget, report, stopped);
    return new Result(
        report[KernelSearch.NODES],
        ended,
        Literals.filter(wanted, it -> KernelSearch.isStruckOff(report, words, own.applyAsInt(it))));
  }
}
