package org.hardsat.store;

import java.io.IOException;
import org.hardsat.extension.Fields;

/** Writes rows to a stream, in UTF-8, and buffers them. */
public interface RowWriter {
  /** Takes the next row. */
  void write(Fields row) throws IOException;

  /** Passes on what it can so far. */
  void flush() throws IOException;

  /** Passes on everything, after the last row. The stream stays open. */
  default void finish() throws IOException {
    flush();
  }
}
