package org.hardsat.extension.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The marks by which a row tells a value that a limit hid from one that does not apply. */
public final class Censoring {
  /** The key that is true if a limit stopped any work on the formula. */
  public static final String ROW = "censored";

  /** The key that lists the fields of that work: each is null, or a bound reached by then. */
  public static final String FIELDS = "censored.fields";

  private Censoring() {}

  /** Marks these fields of a row, in place of any that were marked. */
  public static void mark(Map<String, @Nullable Object> row, Collection<String> fields) {
    row.put(ROW, true);
    row.put(FIELDS, List.copyOf(fields));
  }

  /** Returns whether a key is one of the two marks. */
  public static boolean isMark(String key) {
    return key.equals(ROW) || key.equals(FIELDS);
  }

  /** Returns whether any work on a row was stopped. */
  public static boolean any(Map<String, ? extends @Nullable Object> row) {
    return Boolean.TRUE.equals(row.get(ROW));
  }

  /** Returns whether work on a field was stopped. Without a list, as in 0.1.0, every null was. */
  public static boolean covers(Map<String, ? extends @Nullable Object> row, String field) {
    return any(row)
        && (row.get(FIELDS) instanceof List<?> listed
            ? listed.contains(field)
            : row.containsKey(field) && row.get(field) == null);
  }
}
