package org.hardsat.cnf.io.internal;

import java.io.IOException;

/** Compressed data that may be sound, but is not decoded here. The message has the remedy. */
public final class UndecodableException extends IOException {
  private static final long serialVersionUID = 1;

  UndecodableException(String message) {
    super(message);
  }

  /** Returns the refusal of a dictionary above the limit, with a command that stays below it. */
  static UndecodableException tooLarge(String dictionary, String command) {
    return new UndecodableException(
        "the "
            + dictionary
            + " is above the limit of "
            + Codec.MAX_DICTIONARY
            + " MiB; unpack the file, or pack it with "
            + command);
  }
}
