package org.hardsat.engine;

import org.hardsat.extension.Fields;

/** Hears how a job is going. Only {@link #warning} may be called on a thread of the job's own. */
public interface Listener {
  /** Takes one line on something that did not stop the job. */
  default void warning(String message) {}

  /** Takes one line on an input that failed, in a batch that goes on without it. */
  default void failure(String message) {}

  /**
   * Takes how many of the job's formulas are finished, first before any work. A long {@link
   * Hardsat#solve} counts thousandths of its search tree instead, and a proof as many again.
   */
  default void progress(long done, long total) {}

  /** Takes the row of each formula that is written, in index order. */
  default void written(Fields row) {}
}
