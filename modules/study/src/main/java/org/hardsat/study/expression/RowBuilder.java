package org.hardsat.study.expression;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.hardsat.extension.internal.Censoring;
import org.jspecify.annotations.Nullable;

/** Gathers a row from stored ones, and keeps track of which of its fields a limit has hidden. */
public final class RowBuilder {
  private static final String VALUE = ".value";

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
  private final Set<String> censored = new LinkedHashSet<>();
  private boolean stopped;

  /** Returns a builder with all that this one has. */
  public RowBuilder copy() {
    RowBuilder copy = new RowBuilder();
    copy.fields.putAll(fields);
    copy.censored.addAll(censored);
    copy.stopped = stopped;
    return copy;
  }

  /** Sets a field. */
  public RowBuilder put(String name, @Nullable Object value) {
    // A million rows have the same few names.
    fields.put(name.intern(), value);
    return this;
  }

  /** Returns whether a field has been set. */
  public boolean has(String name) {
    return fields.containsKey(name);
  }

  /**
   * Sets a field from a stored row. It is censored if that row says so, or if it is the value
   * between bounds that have not met: there is one, and a budget or a time limit has hidden it.
   */
  public void take(String name, Map<String, ? extends @Nullable Object> stored, String key) {
    put(name, stored.get(key));
    boolean open =
        stored.get(key) == null
            && key.endsWith(VALUE)
            && stored.get(key.substring(0, key.length() - VALUE.length()) + ".lower") != null;
    if (open || Censoring.covers(stored, key)) {
      censored.add(name);
    } else {
      censored.remove(name);
    }
  }

  /** Takes every field of a stored row. */
  public RowBuilder takeAll(Map<String, ? extends @Nullable Object> stored) {
    stored.keySet().stream()
        .filter(key -> !Censoring.isMark(key))
        .forEach(key -> take(key, stored, key));
    return this;
  }

  /** Marks the row, and censors those of these fields that have no value. */
  public void censor(Collection<String> names) {
    stopped = true;
    for (String name : names) {
      if (fields.get(name) == null) {
        put(name, null);
        censored.add(name);
      }
    }
  }

  /** Adds a field that is computed from those before it, and is censored if they make it so. */
  public void derive(String name, Expression definition) {
    Row row = build(0);
    Object value = row.value(definition);
    if (value == Row.Unknown.CENSORED
        || (value != Row.Unknown.ABSENT && row.readsCutBound(definition))) {
      censored.add(name);
    }
    if (value instanceof Double code && ExtendedRange.isExtended(code)) {
      put(name, ExtendedRange.decimal(code));
    } else {
      put(name, value instanceof Row.Unknown ? null : value);
    }
  }

  /** Returns the row as it is now. It shares its fields with this builder. */
  public Row build(int stratum) {
    fields.remove(Censoring.FIELDS);
    fields.put(Censoring.ROW, false);
    if (stopped || !censored.isEmpty()) {
      Censoring.mark(fields, censored);
    }
    return new Row(fields, stratum);
  }
}
