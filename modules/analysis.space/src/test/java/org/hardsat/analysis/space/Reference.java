package org.hardsat.analysis.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hardsat.cnf.Formula;

/** The definitions, word for word, on bit masks of at most 15 variables. */
public final class Reference {
  private static final int NEVER = 99;

  private final int vars;

  /** The positive and the negative variables of each clause that is no tautology. */
  private final List<int[]> clauses = new ArrayList<>();

  /** For two variables, the clauses that they share. */
  private final int[][] shared;

  private final Map<Integer, Integer> spaces = new HashMap<>();

  public Reference(Formula formula) {
    vars = formula.vars();
    shared = new int[vars][vars];
    for (int c = 0; c < formula.clauses(); c++) {
      int[] sides = new int[2];
      for (int literal : formula.clause(c)) {
        sides[literal >>> 31] |= 1 << (Math.abs(literal) - 1);
      }
      if ((sides[0] & sides[1]) == 0) {
        clauses.add(sides);
      }
      int both = sides[0] | sides[1];
      for (int a = 0; a < vars; a++) {
        for (int b = 0; b < vars; b++) {
          shared[a][b] += a == b ? 0 : (both >> a) & (both >> b) & 1;
        }
      }
    }
  }

  /** Lemma 3, with a satisfying assignment as a leaf too: variant b, or the plain space. */
  int space(int ones, int zeros) {
    if (falsifies(ones, zeros) || satisfies(ones, zeros)) {
      return 0;
    }
    Integer known = spaces.get(ones << 16 | zeros);
    if (known != null) {
      return known;
    }
    int best = NEVER;
    for (int bit = 1; bit < 1 << vars; bit <<= 1) {
      if (((ones | zeros) & bit) == 0) {
        int a = space(ones | bit, zeros);
        int b = space(ones, zeros | bit);
        best = Math.min(best, Math.max(Math.min(a, b) + 1, Math.max(a, b)));
      }
    }
    spaces.put(ones << 16 | zeros, best);
    return best;
  }

  int variantA() {
    int most = 0;
    for (int ones = 0; ones < 1 << vars; ones++) {
      for (int zeros = 0; zeros < 1 << vars; zeros++) {
        if ((ones & zeros) == 0 && space(ones, zeros) > most && !extendsToModel(ones, zeros)) {
          most = space(ones, zeros);
        }
      }
    }
    return most;
  }

  private boolean extendsToModel(int ones, int zeros) {
    for (int all = 0; all < 1 << vars; all++) {
      if ((all & (ones | zeros)) == ones && satisfies(all, ~all)) {
        return true;
      }
    }
    return false;
  }

  private boolean falsifies(int ones, int zeros) {
    for (int[] c : clauses) {
      if ((c[0] & ~zeros) == 0 && (c[1] & ~ones) == 0) {
        return true;
      }
    }
    return false;
  }

  private boolean satisfies(int ones, int zeros) {
    for (int[] c : clauses) {
      if (((c[0] & ones) | (c[1] & zeros)) == 0) {
        return false;
      }
    }
    return true;
  }

  boolean propagationDecides(int ones, int zeros) {
    for (int[] c : clauses) {
      int free = (c[0] | c[1]) & ~(ones | zeros);
      if (((c[0] & ones) | (c[1] & zeros)) == 0 && Integer.bitCount(free) <= 1) {
        return free == 0 || propagationDecides(ones | (free & c[0]), zeros | (free & c[1]));
      }
    }
    return satisfies(ones, zeros);
  }

  public int backdoor() {
    int best = vars;
    for (int set = 0; set < 1 << vars; set++) {
      boolean holds = Integer.bitCount(set) < best;
      for (int ones = 0; holds && ones <= set; ones++) {
        holds = (ones & ~set) != 0 || propagationDecides(ones, set & ~ones);
      }
      best = holds ? Integer.bitCount(set) : best;
    }
    return best;
  }

  public int cutset(int copies) {
    int best = vars;
    for (int cut = 0; cut < 1 << vars; cut++) {
      if (Integer.bitCount(cut) < best && leavesForest(cut, copies)) {
        best = Integer.bitCount(cut);
      }
    }
    return best;
  }

  private boolean leavesForest(int cut, int copies) {
    int[] trees = new int[vars];
    Arrays.setAll(trees, v -> v);
    for (int a = 0; a < vars; a++) {
      for (int b = 0; b < a; b++) {
        for (int i = 0;
            (((cut >> a) | (cut >> b)) & 1) == 0 && i < Math.min(copies, shared[a][b]);
            i++) {
          int from = trees[a];
          int to = trees[b];
          if (from == to) {
            return false;
          }
          Arrays.setAll(trees, v -> trees[v] == from ? to : trees[v]);
        }
      }
    }
    return true;
  }

  /** The best elimination order, by the set of vertices eliminated first. */
  public int treewidth() {
    int[] neighbours = new int[vars];
    for (int a = 0; a < vars; a++) {
      for (int b = 0; b < vars; b++) {
        neighbours[a] |= Math.min(1, shared[a][b]) << b;
      }
    }
    int[] widths = new int[1 << vars];
    for (int set = 1; set < widths.length; set++) {
      widths[set] = NEVER;
      for (int v = 0; v < vars; v++) {
        if (((set >> v) & 1) != 0) {
          int reached = 1 << v;
          for (int before = 0; before != reached; ) {
            before = reached;
            for (int rest = reached & set; rest != 0; rest &= rest - 1) {
              reached |= neighbours[Integer.numberOfTrailingZeros(rest)];
            }
          }
          int width = Math.max(widths[set ^ (1 << v)], Integer.bitCount(reached & ~set));
          widths[set] = Math.min(widths[set], width);
        }
      }
    }
    return widths[widths.length - 1];
  }
}
