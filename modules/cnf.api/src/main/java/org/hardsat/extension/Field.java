package org.hardsat.extension;

/**
 * A named value that a measure gives.
 *
 * @param name the whole dotted key, such as {@code backbone.size}
 * @param type what it holds when it is not null
 * @param meaning one line of help
 */
public record Field(String name, Type type, String meaning) {
  /** The kinds of value. */
  public enum Type {
    /** A {@link Boolean}. */
    BOOLEAN,
    /** A {@link Long}, or a {@link java.math.BigInteger} where that is too small. */
    INTEGER,
    /** A finite {@link Double}. */
    REAL,
    /** A {@link String}. */
    TEXT,
    /** A list of integers, of reals or of texts. */
    LIST
  }
}
