package org.hardsat.solver.proof;

import java.util.Arrays;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.Pacer;

/**
 * Clauses of two or more literals in one array, and unit propagation over them with two watched
 * literals and a blocker (Eén and Sörensson, SAT 2003).
 *
 * <p>The propagators of {@code cnf.index} cannot serve here: learning adds and deletes clauses all
 * the time, and learnt clauses are too long to visit whenever one of their literals is falsified.
 *
 * <p>A clause is the index of its first code. Its width, glue and last use lie just before that.
 */
final class WatchedClauses {
  /** What {@link #propagate} gives if no clause is false. */
  static final int NO_CONFLICT = -1;

  /** The glue of a clause that is never deleted. */
  static final int PERMANENT = 0;

  /** A shorter search for a watch counts as part of the visit to its clause. */
  private static final int LONG_SCAN = 64;

  private static final int HEADER = 3;
  private static final int DELETED = -1;
  private static final int MAX_ARENA = Integer.MAX_VALUE - 8;

  int[] arena = new int[1 << 12];
  private int top;
  private final Trail trail;
  private final Pacer pacer;

  /** By code: pairs of a clause and its blocker, a literal whose truth spares a look at it. */
  private final int[][] watches;

  private final int[] watchCounts;

  WatchedClauses(Trail trail, Pacer pacer) {
    this.pacer = pacer;
    this.trail = trail;
    watches = new int[trail.values.length][];
    Arrays.fill(watches, new int[0]);
    watchCounts = new int[trail.values.length];
  }

  /** Stores a clause and watches its first two codes. */
  int add(int[] codes, int width, int glue, int now) {
    long needed = (long) top + HEADER + width;
    if (needed > MAX_ARENA - HEADER) {
      throw new HardsatException(
          "the formula is too large to prove in Java; try Builder.solver(\"cadical\")");
    } else if (needed > arena.length) {
      arena = Arrays.copyOf(arena, (int) Math.min(MAX_ARENA, 2 * needed));
    }
    int clause = top + HEADER;
    arena[clause - 1] = width;
    arena[clause - 2] = glue;
    arena[clause - 3] = now;
    System.arraycopy(codes, 0, arena, clause, width);
    top = clause + width;
    attach(clause);
    return clause;
  }

  int width(int clause) {
    return arena[clause - 1];
  }

  /** Returns how many decision levels a learnt clause spanned. */
  int glue(int clause) {
    return arena[clause - 2];
  }

  int lastUse(int clause) {
    return arena[clause - 3];
  }

  void use(int clause, int now) {
    arena[clause - 3] = now;
  }

  int first() {
    return HEADER;
  }

  int after(int clause) {
    return clause + width(clause) + HEADER;
  }

  boolean exists(int clause) {
    return clause < top;
  }

  boolean isReason(int clause) {
    return trail.values[arena[clause]] > 0 && trail.reasons[arena[clause] >>> 1] == clause;
  }

  /** Marks a clause that is no reason, for {@link #compact} to remove. */
  void delete(int clause) {
    arena[clause - 2] = DELETED;
  }

  /** Closes the gaps of deleted clauses. Watches and reasons follow the clauses that move. */
  void compact() {
    Arrays.fill(watchCounts, 0);
    int end = 0;
    int next;
    for (int clause = first(); exists(clause); clause = next) {
      next = after(clause);
      if (glue(clause) != DELETED) {
        if (isReason(clause)) {
          trail.reasons[arena[clause] >>> 1] = end + HEADER;
        }
        System.arraycopy(arena, clause - HEADER, arena, end, next - clause);
        attach(end + HEADER);
        end += next - clause;
      }
    }
    top = end;
  }

  /** Assigns every forced literal, and returns a false clause if one turns up. */
  int propagate() {
    int conflict = NO_CONFLICT;
    while (conflict == NO_CONFLICT && trail.propagated < trail.size) {
      conflict = visitWatchers(trail.codes[trail.propagated++] ^ 1);
    }
    return conflict;
  }

  private int visitWatchers(int falsified) {
    byte[] values = trail.values;
    int[] codes = arena;
    int[] list = watches[falsified];
    int count = watchCounts[falsified];
    pacer.spend(count);
    int kept = 0;
    for (int i = 0; i < count; i += 2) {
      int clause = list[i];
      int other = list[i + 1];
      if (values[other] <= 0) {
        other = codes[clause] ^ codes[clause + 1] ^ falsified;
        if (values[other] <= 0) {
          codes[clause] = other;
          int end = clause + codes[clause - 1];
          int k = clause + 2;
          while (k < end && values[codes[k]] < 0) {
            k++;
          }
          if (k - clause > LONG_SCAN) {
            pacer.spend(k - clause);
          }
          if (k < end) {
            codes[clause + 1] = codes[k];
            codes[k] = falsified;
            watch(codes[clause + 1], clause, other);
            continue;
          }
          codes[clause + 1] = falsified;
          if (values[other] < 0) {
            System.arraycopy(list, i, list, kept, count - i);
            watchCounts[falsified] = kept + count - i;
            return clause;
          }
          trail.assign(other, clause);
        }
      }
      list[kept++] = clause;
      list[kept++] = other;
    }
    watchCounts[falsified] = kept;
    return NO_CONFLICT;
  }

  private void attach(int clause) {
    watch(arena[clause], clause, arena[clause + 1]);
    watch(arena[clause + 1], clause, arena[clause]);
  }

  private void watch(int code, int clause, int blocker) {
    int count = watchCounts[code];
    if (count == watches[code].length) {
      watches[code] = Arrays.copyOf(watches[code], 2 * count + 8);
    }
    watches[code][count] = clause;
    watches[code][count + 1] = blocker;
    watchCounts[code] = count + 2;
  }
}
