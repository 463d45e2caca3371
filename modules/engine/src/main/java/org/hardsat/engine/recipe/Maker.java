package org.hardsat.engine.recipe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.extension.Fields;

/** Makes numbered formulas, each a function of the seed and its index. Any thread may call it. */
public interface Maker {
  /** Returns what it does, as {@code dataset.json} records it. */
  Map<String, Object> description();

  /**
   * Makes a formula.
   *
   * @param whole whether the formula is needed in memory, so that it may not be streamed
   * @throws org.hardsat.cnf.HardsatException with the reason, after the formula's name
   */
  PendingFormula make(long seed, long index, boolean whole);

  /** Returns the arguments of the command that does the same, if another process could run it. */
  default Optional<List<String>> command() {
    return Optional.empty();
  }

  /** Returns what the row of a failed formula says of it, if the others should go on without it. */
  default Optional<Fields> whenFailed(long index) {
    return Optional.empty();
  }

  /** Returns whether a row that an earlier run wrote came from the input that this run has. */
  default boolean hasSameInput(long index, Map<?, ?> row) {
    return true;
  }
}
