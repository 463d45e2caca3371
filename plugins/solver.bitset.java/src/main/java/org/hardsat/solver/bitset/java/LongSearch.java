package org.hardsat.solver.bitset.java;

import java.util.function.DoubleConsumer;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.Outcome;

/**
 * A search that has outgrown the kernel alone. It is cut into tasks for several threads, can be
 * paused, and knows how far it is. Its work is counted in the kernel's nodes.
 *
 * @param <T> what a task returns
 */
public abstract class LongSearch<T> implements AutoCloseable {
  protected final TaskWindow<T> window;
  protected final Deadline deadline;

  /** The work so far. */
  protected long spent;

  /** The share of the tree that is done. */
  protected double done;

  private int[] wanted = {};
  private boolean sweeping;
  private int enough;
  private long allowed;

  protected LongSearch(Deadline deadline) {
    this.deadline = deadline;
    window = new TaskWindow<>(deadline);
  }

  /** Gives out one task or takes one back. */
  protected abstract void proceed();

  /** Returns whether every query has its answer. */
  protected abstract boolean isAnswered();

  /** Returns what is known so far of a query, by its place among those given. */
  public abstract Outcome outcome(int query);

  /** Makes it a sweep, which ends once models have shown that many of these literals, or all. */
  public final LongSearch<T> sweeping(int[] literals, int count) {
    sweeping = true;
    wanted = literals;
    enough = Math.min(count, literals.length);
    return this;
  }

  /** Returns the literals of a sweep that no model has shown. */
  public final int[] unseen() {
    return wanted;
  }

  protected final boolean isSweep() {
    return sweeping;
  }

  /** Notes that models have shown these literals. */
  protected final void strikeOff(int[] shown) {
    int[] left = Literals.filter(wanted, it -> !Literals.contains(shown, it));
    enough -= wanted.length - left.length;
    wanted = left;
  }

  /**
   * Goes on for about that much work, less what it overran before, and returns whether it has
   * ended.
   */
  public final boolean advance(long budget, int threads, DoubleConsumer progress) {
    allowed += Math.min(budget, Long.MAX_VALUE - allowed);
    window.working(
        threads,
        () -> {
          while (!hasEnded() && spent <= allowed) {
            deadline.check();
            proceed();
            progress.accept(done);
          }
        });
    // The shares that were added up may miss one by a rounding error.
    progress.accept(hasEnded() ? 1 : done);
    return hasEnded();
  }

  private boolean hasEnded() {
    return (sweeping && enough <= 0) || isAnswered();
  }

  @Override
  public final void close() {
    window.close();
  }
}
