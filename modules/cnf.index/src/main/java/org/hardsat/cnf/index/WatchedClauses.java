package org.hardsat.cnf.index;

import java.util.Arrays;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;

/**
 * Clauses in one array, and unit propagation over them with two watched literals and a blocker (Eén
 * and Sörensson, SAT 2003).
 *
 * <p>The other propagators cannot serve a search that learns: it adds and deletes clauses all the
 * time, and learnt clauses are too long to visit whenever one of their literals is falsified.
 *
 * <p>A clause is the index of its first code. A header lies just before that. One of fewer than two
 * literals is stored but not watched. A reason has its forced literal first, unless it is binary:
 * those propagate before all others, and without a look at the clause.
 */
public final class WatchedClauses {
  /** What {@link #propagate} gives if no clause is false. */
  public static final int NO_CONFLICT = -1;

  /** The glue of a clause that is never deleted. */
  public static final int PERMANENT = 0;

  /** A shorter search for a watch counts as part of the visit to its clause. */
  private static final int LONG_SCAN = 64;

  // How far before a clause each field of its header lies.
  private static final int WIDTH = 1;
  private static final int LAST_WATCH = 2;
  private static final int NUMBER = 3;
  private static final int GLUE = 4;
  private static final int LAST_USE = 5;
  private static final int HEADER = 5;

  private static final int DELETED = -1;
  private static final int MAX_ARENA = Integer.MAX_VALUE - 8;

  public int[] arena;
  private int top;
  private final Trail trail;
  private final Pacer pacer;

  /**
   * Each code has two lists, side by side as they are visited together: at twice the code that of
   * its binary clauses, then that of the wider ones. A list holds where it ends, and then pairs of
   * a clause and its blocker, a literal whose truth spares a look at it.
   */
  private final int[][] watches;

  /** Until a clause is first switched off, no visit needs to ask whether it is on. */
  private boolean anyOff;

  /** Starts with no clause, and room for about that many integers. */
  public WatchedClauses(Trail trail, Pacer pacer, long room) {
    arena = new int[(int) Math.min(1 << 28, room + (1 << 12))];
    this.pacer = pacer;
    this.trail = trail;
    watches = new int[2 * trail.values.length][];
    Arrays.fill(watches, new int[] {1});
  }

  /** Returns the room that a formula takes. */
  public static long roomFor(Formula formula) {
    return formula.length() + (long) HEADER * formula.clauses();
  }

  /** Stores a clause under a number of the caller's, from 0, and watches its first two codes. */
  public int add(int[] codes, int width, int number, int glue) {
    long needed = (long) top + HEADER + width;
    if (needed > MAX_ARENA - HEADER) {
      throw new HardsatException(
          "the formula is too large to prove in Java; try Builder.solver(\"cadical\")");
    } else if (needed > arena.length) {
      arena = Arrays.copyOf(arena, (int) Math.min(MAX_ARENA, 2 * needed));
    }
    int clause = top + HEADER;
    arena[clause - WIDTH] = width;
    arena[clause - GLUE] = glue;
    arena[clause - NUMBER] = number;
    arena[clause - LAST_WATCH] = 2;
    arena[clause - LAST_USE] = 0;
    System.arraycopy(codes, 0, arena, clause, width);
    top = clause + width;
    attach(clause);
    return clause;
  }

  public int width(int clause) {
    return arena[clause - WIDTH];
  }

  /** Returns how many decision levels a learnt clause spanned. */
  public int glue(int clause) {
    return arena[clause - GLUE];
  }

  public int number(int clause) {
    int number = arena[clause - NUMBER];
    return number ^ (number >> 31);
  }

  public boolean isOn(int clause) {
    return arena[clause - NUMBER] >= 0;
  }

  /**
   * Says whether a clause propagates. The watches of one that is off stay where they are, so the
   * caller sees to it that they are not both false when it comes back.
   */
  public void setOn(int clause, boolean on) {
    arena[clause - NUMBER] = on ? number(clause) : ~number(clause);
    anyOff |= !on;
  }

  public int lastUse(int clause) {
    return arena[clause - LAST_USE];
  }

  public void use(int clause, int now) {
    arena[clause - LAST_USE] = now;
  }

  public int first() {
    return HEADER;
  }

  public int after(int clause) {
    return clause + width(clause) + HEADER;
  }

  public boolean exists(int clause) {
    return clause < top;
  }

  public boolean isReason(int clause) {
    int width = width(clause);
    return (width > 0 && forces(clause, arena[clause]))
        || (width == 2 && forces(clause, arena[clause + 1]));
  }

  private boolean forces(int clause, int code) {
    return trail.values[code] > 0 && trail.reasons[code >>> 1] == clause;
  }

  /** Marks a clause that is no reason, for {@link #compact} to remove. */
  public void delete(int clause) {
    arena[clause - GLUE] = DELETED;
  }

  /** Closes the gaps of deleted clauses. Watches and reasons follow the clauses that move. */
  public void compact() {
    for (int[] list : watches) {
      list[0] = 1;
    }
    int end = 0;
    int next;
    for (int clause = first(); exists(clause); clause = next) {
      next = after(clause);
      if (glue(clause) != DELETED) {
        if (isReason(clause)) {
          trail.reasons[arena[trail.values[arena[clause]] > 0 ? clause : clause + 1] >>> 1] =
              end + HEADER;
        }
        System.arraycopy(arena, clause - HEADER, arena, end, next - clause);
        attach(end + HEADER);
        end += next - clause;
      }
    }
    top = end;
  }

  /** Assigns every forced literal, and returns a false clause if one turns up. */
  public int propagate() {
    int conflict = NO_CONFLICT;
    for (int ahead = trail.propagated; conflict == NO_CONFLICT && trail.propagated < trail.size; ) {
      conflict =
          ahead < trail.size
              ? visitImplications(trail.codes[ahead++] ^ 1)
              : visitWatchers(trail.codes[trail.propagated++] ^ 1);
    }
    return conflict;
  }

  private int visitImplications(int falsified) {
    byte[] values = trail.values;
    int[] list = watches[2 * falsified];
    pacer.spend(list[0]);
    for (int i = 1; i < list[0]; i += 2) {
      int other = list[i + 1];
      if (values[other] > 0) {
        continue;
      }
      int clause = list[i];
      if (!anyOff || isOn(clause)) {
        if (values[other] < 0) {
          return clause;
        }
        trail.assign(other, clause);
      } else if (glue(clause) == DELETED) {
        i = unwatch(list, i);
      }
    }
    return NO_CONFLICT;
  }

  private int visitWatchers(int falsified) {
    byte[] values = trail.values;
    int[] codes = arena;
    int[] list = watches[2 * falsified + 1];
    pacer.spend(list[0]);
    for (int i = 1; i < list[0]; i += 2) {
      if (values[list[i + 1]] > 0) {
        continue;
      }
      int clause = list[i];
      if (!isOn(clause)) {
        i = glue(clause) == DELETED ? unwatch(list, i) : i;
        continue;
      }
      int other = codes[clause] ^ codes[clause + 1] ^ falsified;
      list[i + 1] = other;
      if (values[other] <= 0) {
        codes[clause] = other;
        codes[clause + 1] = falsified;
        if (moveWatch(clause, falsified)) {
          i = unwatch(list, i);
        } else if (values[other] < 0) {
          return clause;
        } else {
          trail.assign(other, clause);
        }
      }
    }
    return NO_CONFLICT;
  }

  /** Puts the last pair of a list in the place of another, and returns the place before that. */
  private static int unwatch(int[] list, int at) {
    list[0] -= 2;
    list[at] = list[list[0]];
    list[at + 1] = list[list[0] + 1];
    return at - 2;
  }

  /** Goes on where the last search ended, as starting anew is quadratic (Gent, JAIR 2013). */
  private boolean moveWatch(int clause, int falsified) {
    int[] codes = arena;
    int width = codes[clause - WIDTH];
    int at = codes[clause - LAST_WATCH];
    for (int left = width - 2; left > 0; left--) {
      int code = codes[clause + at];
      if (trail.values[code] >= 0) {
        codes[clause - LAST_WATCH] = at;
        codes[clause + 1] = code;
        codes[clause + at] = falsified;
        watch(2 * code + 1, clause, codes[clause]);
        return true;
      }
      at = at + 1 == width ? 2 : at + 1;
    }
    if (width > LONG_SCAN) {
      pacer.spend(width);
    }
    return false;
  }

  private void attach(int clause) {
    if (width(clause) >= 2) {
      int wider = width(clause) == 2 ? 0 : 1;
      watch(2 * arena[clause] + wider, clause, arena[clause + 1]);
      watch(2 * arena[clause + 1] + wider, clause, arena[clause]);
    }
  }

  private void watch(int index, int clause, int blocker) {
    int[] list = watches[index];
    int end = list[0];
    if (end == list.length) {
      list = Arrays.copyOf(list, end + 2 * (end / 4) + 4);
      watches[index] = list;
    }
    list[end] = clause;
    list[end + 1] = blocker;
    list[0] = end + 2;
  }
}
