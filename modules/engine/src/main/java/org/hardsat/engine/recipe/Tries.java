package org.hardsat.engine.recipe;

import java.util.List;
import org.hardsat.engine.work.Settings;

/** Holds the making of one formula to {@code --max-tries}, whoever rejects the candidates. */
final class Tries {
  private final long allowed;
  private long needed;

  Tries(long allowed) {
    this.allowed = allowed;
  }

  /** Returns whether the candidate of this number, from 1, may be drawn. */
  boolean allow(long number) {
    if (number > allowed) {
      return false;
    }
    needed = Math.max(needed, number);
    return true;
  }

  /**
   * Returns the words that a command needs to get as far, if any. They name the tries needed, as
   * the tries allowed must not show in the bytes.
   */
  List<String> option() {
    return needed > Settings.DEFAULT_MAX_TRIES
        ? List.of("--max-tries", Long.toString(needed))
        : List.of();
  }
}
