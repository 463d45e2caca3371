package org.hardsat.solver.internal;

import java.util.function.DoubleConsumer;

/** The capability of a session to share one long query among threads, and to say how far it is. */
public interface ParallelSearch {
  /**
   * Sets how its later queries run. Their outcomes, models included, are the same on any number of
   * threads.
   *
   * @param threads the most that the long queries of this process may use between them
   * @param progress hears, on the session's thread, which share of a long query's tree is done
   */
  void configure(int threads, DoubleConsumer progress);
}
