package org.hardsat.solver.internal;

import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;

/** A local search for a model of one formula. It can never show that there is none. */
public interface ModelSearch extends AutoCloseable {
  /**
   * Goes on from where it stopped, for at most that many flips.
   *
   * @throws org.hardsat.cnf.DeadlineException once its deadline has expired
   */
  Optional<Assignment> advance(long flips);

  /** Frees what it holds. */
  @Override
  void close();

  /** A solver with a search of its own, which {@code auto} uses in place of the one in Java. */
  @FunctionalInterface
  interface Starter {
    /**
     * Starts it, if it can. The formula may have any size, but no empty clause and no clause with a
     * variable twice.
     *
     * @param weights for each number of clauses that a flip would make false, from 0, how likely
     *     that flip is among those of a false clause; the last also stands for all higher numbers
     */
    Optional<ModelSearch> modelSearch(Formula formula, float[] weights, Deadline deadline);
  }
}
