package org.hardsat.runner.slurm;

/**
 * The work of one task.
 *
 * @param from its first index
 * @param end the index after its last. A retry leaves out what is finished, so it keeps only this
 * @param losses how many tasks were lost on it before
 */
record IndexRange(long from, long end, int losses) {
  long count() {
    return end - from;
  }

  @Override
  public String toString() {
    return count() == 1 ? "instance " + from : "instances " + from + " to " + (end - 1);
  }
}
