package org.hardsat.cnf.index;

/** The clauses that a trail leaves open, without their false literals, in flat lists by width. */
public final class ResidualFormula {
  public final int[] binary;
  public final int[] ternary;

  /** Each longer clause as its width and then its literals. */
  public final int[] wide;

  public int binaryEnd;
  public int ternaryEnd;
  public int wideEnd;

  private final Propagator trail;

  /** The formula's clauses of up to three literals, padded with the false literal. */
  private final int[] triples;

  private final int[][] longer;

  public ResidualFormula(Propagator trail) {
    this.trail = trail;
    int[][] all = trail.formula.clauses;
    int longClauses = 0;
    for (int[] clause : all) {
      longClauses += clause.length > 3 ? 1 : 0;
    }
    triples = new int[3 * (all.length - longClauses)];
    longer = new int[longClauses][];
    int at = 0;
    int room = 0;
    for (int[] clause : all) {
      if (clause.length > 3) {
        longer[--longClauses] = clause;
        room += clause.length + 1;
      } else {
        System.arraycopy(clause, 0, triples, at, clause.length);
        at += 3;
      }
    }
    binary = new int[2 * all.length + 2];
    ternary = new int[3 * all.length + 3];
    wide = new int[room];
  }

  /** Returns about how many literals the open clauses have. */
  public int size() {
    return binaryEnd + ternaryEnd + wideEnd;
  }

  /** Reads the trail again. It is fully propagated, so no open clause is shorter than two. */
  public void update() {
    trail.pacer.spend(trail.formula.length / 2 + 1);
    byte[] values = trail.values;
    int[] from = triples;
    int[] twos = binary;
    int[] threes = ternary;
    int two = 0;
    int three = 0;
    // Each clause is written to both lists, and kept by moving the end: no branch to mispredict.
    for (int i = 0; i < from.length - 2; i += 3) {
      int a = from[i];
      int b = from[i + 1];
      int c = from[i + 2];
      int valueA = values[a];
      int valueB = values[b];
      int free = valueA + valueB + values[c];
      threes[three] = a;
      threes[three + 1] = b;
      threes[three + 2] = c;
      three += 3 * ((8 >>> free) & 1);
      twos[two] = a ^ ((a ^ c) & (valueA - 1));
      twos[two + 1] = b ^ ((b ^ c) & (valueB - 1));
      two += 2 * ((4 >>> free) & 1);
    }
    binaryEnd = two;
    ternaryEnd = three;
    wideEnd = 0;
    for (int[] clause : longer) {
      addLong(clause);
    }
  }

  private void addLong(int[] clause) {
    int first = wideEnd + 1;
    int width = 0;
    for (int literal : clause) {
      int value = trail.values[literal];
      if (value == Propagator.TRUE) {
        return;
      }
      wide[first + width] = literal;
      width += value;
    }
    if (width == 2) {
      binary[binaryEnd++] = wide[first];
      binary[binaryEnd++] = wide[first + 1];
    } else if (width == 3) {
      System.arraycopy(wide, first, ternary, ternaryEnd, 3);
      ternaryEnd += 3;
    } else {
      wide[wideEnd] = width;
      wideEnd = first + width;
    }
  }
}
