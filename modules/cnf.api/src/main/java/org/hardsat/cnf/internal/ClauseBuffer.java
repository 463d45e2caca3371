package org.hardsat.cnf.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The literals of a clause that is being read. If the heap cannot hold them they are only counted,
 * so that a clause above the limit is refused as such, and nobody is told to raise the heap in
 * vain.
 */
public final class ClauseBuffer {
  /** The most literals in a clause of any file. */
  public static final int MAX_WIDTH = 10_000_000;

  /** The cause of a refusal. */
  public static final String TOO_WIDE = "a clause above the limit of " + MAX_WIDTH + " literals";

  /** A reader may itself put literals in the free places, and raise {@link #width}. */
  public int[] literals = new int[16];

  /** How many places are taken. */
  public int width;

  private int dropped;
  private @Nullable OutOfMemoryError shortage;

  /** Creates the empty clause. */
  public ClauseBuffer() {}

  /** Appends a literal, and returns false if that passes the limit. */
  public boolean add(int literal) {
    if (dropped + width >= MAX_WIDTH) {
      return false;
    } else if (width == literals.length) {
      makeRoom();
    }
    literals[width++] = literal;
    return true;
  }

  /** Ends the clause, and returns false if it is above the limit. */
  public boolean end() {
    if (shortage != null && dropped + width <= MAX_WIDTH) {
      throw shortage;
    }
    return shortage == null;
  }

  private void makeRoom() {
    if (shortage == null) {
      try {
        literals = Arrays.copyOf(literals, Math.min(MAX_WIDTH, 2 * width));
        return;
      } catch (OutOfMemoryError e) {
        shortage = e;
      }
    }
    dropped += width;
    width = 0;
  }
}
