package org.hardsat.cnf.index;

import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;

/**
 * A formula as searches want it: with no tautology, no literal twice in a clause, and the variables
 * that occur numbered from 1 with no gaps. All that is left keeps its order, and duplicate clauses
 * stay. A variable that occurred in tautologies alone keeps its number.
 */
public final class NormalFormula {
  private final Formula formula;
  private final UsedVariables used;
  private final int[] origins;

  /** Normalises a formula. */
  public static NormalFormula of(Formula given, Deadline deadline) {
    return new NormalFormula(given, false, deadline);
  }

  /** Makes every literal positive first, so that all clauses stay: for questions on the graph. */
  public static NormalFormula unsigned(Formula given, Deadline deadline) {
    return new NormalFormula(given, true, deadline);
  }

  private NormalFormula(Formula given, boolean unsigned, Deadline deadline) {
    Pacer pacer = Pacer.lenient(deadline);
    used = new UsedVariables(given, deadline);
    origins = new int[given.clauses()];
    // The codes of the clause at hand, as bits.
    long[] seen = new long[(used.count() >>> 5) + 1];
    int[] literals = new int[given.length()];
    int[] starts = new int[given.clauses() + 1];
    int clauses = 0;
    for (int c = 0; c < given.clauses(); c++) {
      pacer.spend(given.width(c));
      int end = starts[clauses];
      boolean tautology = false;
      for (int i = given.start(c); i < given.end(c); i++) {
        int literal = used.renumbered(unsigned ? Math.abs(given.literal(i)) : given.literal(i));
        int code = Literals.code(literal);
        tautology |= (seen[code >>> 6] & 1L << (code ^ 1)) != 0;
        if ((seen[code >>> 6] & 1L << code) == 0) {
          seen[code >>> 6] |= 1L << code;
          literals[end++] = literal;
        }
      }
      for (int i = starts[clauses]; i < end; i++) {
        seen[Math.abs(literals[i]) >>> 5] = 0;
      }
      if (!tautology) {
        origins[clauses] = c;
        starts[++clauses] = end;
      }
    }
    if (!unsigned && starts[clauses] == given.length() && used.count() == given.vars()) {
      formula = given;
      return;
    }
    Formula.Builder builder = Formula.builder(used.count());
    for (int c = 0; c < clauses; c++) {
      pacer.spend(starts[c + 1] - starts[c]);
      builder.add(literals, starts[c], starts[c + 1] - starts[c]);
    }
    formula = builder.build();
  }

  /** Returns what is left, which is the given object if that was normal already. */
  public Formula formula() {
    return formula;
  }

  /** Returns the number that a clause has in the given formula. */
  public int origin(int clause) {
    return origins[clause];
  }

  /** Returns a literal as the given formula writes it. */
  public int restore(int literal) {
    return used.restore(literal);
  }
}
