package org.hardsat.store;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The ways to write rows. */
public enum RowFormat {
  /** Aligned text for people, with long lists cut short. */
  TABLE,
  /** A JSON object on each line. */
  JSONL,
  /** Comma-separated values under a header line. */
  CSV;

  /** Starts to write rows that have these keys. */
  public RowWriter open(List<String> columns, OutputStream out) throws IOException {
    return switch (this) {
      case TABLE -> new TableRows(columns, out);
      case JSONL -> new JsonRows(out);
      case CSV -> new CsvRows(columns, out);
    };
  }
}
