package org.hardsat.analysis.space.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.index.Pacer;

/**
 * Finds the size of a smallest set that meets each of a family of cores, which are learnt on the
 * way: a set that meets all cores known is either a solution, or shows a new one.
 *
 * <p>It tries one size after another, branching on the core with the fewest elements left, and
 * gives up where more disjoint cores are missed than elements may still be chosen.
 */
public final class HittingSets {
  /** Cores are bit sets, so the universe must be small; beyond it no search would end anyway. */
  public static final int LARGEST_UNIVERSE = 4096;

  /** Knows the whole family. */
  @FunctionalInterface
  public interface Oracle {
    /** Returns a core that has no element of the set, if there is one. */
    Optional<BitSet> missedBy(BitSet chosen);
  }

  private static final int DEAD_END = -1;
  private static final int ALL_MET = -2;

  private final Oracle oracle;
  private final Pacer pacer;
  private final List<long[]> cores = new ArrayList<>();
  private final long[] chosen;

  /** The elements whose branches have been searched already. */
  private final long[] banned;

  private final long[] packed;

  public HittingSets(int universe, Oracle oracle, Pacer pacer) {
    this.oracle = oracle;
    this.pacer = pacer;
    chosen = new long[universe / Long.SIZE + 1];
    banned = new long[chosen.length];
    packed = new long[chosen.length];
  }

  /** Tries one size after another, from the lower bound up, until the bounds meet. */
  public void tighten(Bounds bounds) {
    while (!bounds.met()) {
      if (exists(bounds.lower())) {
        bounds.atMost(bounds.lower());
      } else {
        bounds.atLeast(bounds.lower() + 1);
      }
    }
  }

  /** Returns whether at most that many elements meet every core. After true, it is used up. */
  private boolean exists(int size) {
    // Each entry is a chosen element, or the complement of a banned one.
    int[] path = new int[chosen.length * Long.SIZE];
    int depth = 0;
    int left = size;
    while (true) {
      int element = examine(left);
      if (element == ALL_MET) {
        Optional<BitSet> core = oracle.missedBy(BitSet.valueOf(chosen));
        if (core.isEmpty()) {
          return true;
        }
        cores.add(Arrays.copyOf(core.get().toLongArray(), chosen.length));
      } else if (element != DEAD_END) {
        path[depth++] = element;
        flip(chosen, element);
        left--;
      } else {
        while (depth > 0 && path[depth - 1] < 0) {
          flip(banned, ~path[--depth]);
        }
        if (depth == 0) {
          return false;
        }
        flip(chosen, path[depth - 1]);
        flip(banned, path[depth - 1]);
        path[depth - 1] = ~path[depth - 1];
        left++;
      }
    }
  }

  /** Returns the element to branch on, {@link #DEAD_END} or {@link #ALL_MET}. */
  private int examine(int left) {
    Arrays.fill(packed, 0);
    int element = ALL_MET;
    int fewest = Integer.MAX_VALUE;
    int disjoint = 0;
    for (long[] core : cores) {
      pacer.spend(core.length + 1L);
      if (meets(core, chosen)) {
        continue;
      }
      int count = 0;
      int first = 0;
      for (int w = core.length - 1; w >= 0; w--) {
        long allowed = core[w] & ~banned[w];
        count += Long.bitCount(allowed);
        first = allowed == 0 ? first : w * Long.SIZE + Long.numberOfTrailingZeros(allowed);
      }
      if (!meets(core, packed)) {
        if (count == 0 || ++disjoint > left) {
          return DEAD_END;
        }
        for (int w = 0; w < core.length; w++) {
          packed[w] |= core[w] & ~banned[w];
        }
      }
      if (count < fewest) {
        fewest = count;
        element = first;
      }
    }
    return element;
  }

  private static boolean meets(long[] a, long[] b) {
    for (int w = 0; w < a.length; w++) {
      if ((a[w] & b[w]) != 0) {
        return true;
      }
    }
    return false;
  }

  private static void flip(long[] set, int element) {
    set[element >>> 6] ^= 1L << element;
  }
}
