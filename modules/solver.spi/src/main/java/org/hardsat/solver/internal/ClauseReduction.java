package org.hardsat.solver.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.hardsat.cnf.index.WatchedClauses;

/**
 * Keeps the learnt clauses few: now and then it deletes the half that has gone unused for longest,
 * sparing those of low glue (Audemard and Simon, IJCAI 2009).
 */
final class ClauseReduction {
  private static final int SPARED_GLUE = 3;
  private static final int FIRST_INTERVAL = 1000;
  private static final int INTERVAL_GROWTH = 100;

  private long interval = FIRST_INTERVAL;
  private long due = FIRST_INTERVAL;

  boolean isDue(long conflicts) {
    return conflicts >= due;
  }

  /** Deletes clauses, each of which {@code deleted} sees while it can still be read. */
  void reduce(WatchedClauses clauses, long conflicts, IntConsumer deleted) {
    LongStream.Builder candidates = LongStream.builder();
    for (int c = clauses.first(); clauses.exists(c); c = clauses.after(c)) {
      if (clauses.glue(c) > SPARED_GLUE && !clauses.isReason(c)) {
        // The difference is right even after the clock, an int, has wrapped.
        long idle = Math.min(1 << 24, Integer.toUnsignedLong((int) conflicts - clauses.lastUse(c)));
        long badness = (idle + 100) * Math.min(clauses.glue(c), 64);
        candidates.add((badness << 32) | c);
      }
    }
    long[] ranked = candidates.build().toArray();
    Arrays.sort(ranked);
    for (int i = ranked.length / 2; i < ranked.length; i++) {
      deleted.accept((int) ranked[i]);
      clauses.delete((int) ranked[i]);
    }
    clauses.compact();
    interval += INTERVAL_GROWTH;
    due = conflicts + interval;
  }
}
