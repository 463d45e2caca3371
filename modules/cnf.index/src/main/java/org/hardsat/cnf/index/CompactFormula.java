package org.hardsat.cnf.index;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A formula for algorithms that keep tables by variable. A line of text can declare or name
 * variable 250,000,000, so the variables of a sparse formula are numbered anew with no gaps. They
 * keep their order, as do clauses and literals. Any other formula stays as it is.
 */
public final class CompactFormula {
  /** So many variables beyond the number of literals do no harm. */
  private static final int SLACK = 1 << 16;

  private final Formula original;
  private final Formula formula;
  private final @Nullable UsedVariables used;

  /** Compacts a formula, if it is sparse. */
  public CompactFormula(Formula original, Deadline deadline) {
    this.original = original;
    used = isSparse(original) ? new UsedVariables(original, deadline) : null;
    formula = used == null ? original : renamed(original, used.count(), used::renumbered);
  }

  /** Returns whether a formula has far more variables than literals. */
  public static boolean isSparse(Formula formula) {
    return formula.vars() - SLACK > formula.length();
  }

  /** Returns the formula to work on. */
  public Formula formula() {
    return formula;
  }

  /** Returns the formula that was given. */
  public Formula original() {
    return original;
  }

  /** Returns a literal of the compact formula as the original writes it. */
  public int restore(int literal) {
    return used == null ? literal : used.restore(literal);
  }

  /** Returns literals of the compact formula as the original writes them. */
  public int[] restore(int[] literals) {
    return used == null ? literals : Arrays.stream(literals).map(this::restore).toArray();
  }

  /** Returns a formula over the compact variables as one over those of the original. */
  public Formula restore(Formula changed) {
    return used == null ? changed : renamed(changed, original.vars(), this::restore);
  }

  private static Formula renamed(Formula formula, int vars, IntUnaryOperator rename) {
    int[] literals = formula.literals();
    Arrays.setAll(literals, i -> rename.applyAsInt(literals[i]));
    Formula.Builder builder = Formula.builder(vars);
    for (int c = 0; c < formula.clauses(); c++) {
      builder.add(literals, formula.start(c), formula.width(c));
    }
    return builder.build();
  }
}
