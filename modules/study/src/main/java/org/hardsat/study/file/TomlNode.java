package org.hardsat.study.file;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.internal.Suggestions;
import org.hardsat.store.Failures;

/**
 * A place in a study file, which may be empty. Its readers name the line and key of a mistake.
 *
 * @param file the name of the file
 * @param line where it starts, or where its table does if it is empty
 * @param key the way to it, as users write it
 * @param value a table, items, a Long, a Double, a Boolean, a String, or {@link #MISSING}
 */
record TomlNode(String file, int line, String key, Object value) {
  static final Object MISSING = new Object();

  private static final int MAX_ENTRIES = 100;
  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9][0-9_.eE+-]{0,30}");
  private static final Pattern FLAG = Pattern.compile("true|false");

  record Table(Map<String, TomlNode> nodes) {}

  record Items(List<TomlNode> nodes) {}

  TomlNode get(String name) {
    TomlNode missing = new TomlNode(file, line, key.isEmpty() ? name : key + "." + name, MISSING);
    return value instanceof Table table ? table.nodes().getOrDefault(name, missing) : missing;
  }

  boolean exists() {
    return !value.equals(MISSING);
  }

  boolean isTable() {
    return value instanceof Table;
  }

  /** Returns what is equal for two values that say the same in the same order. 1.0 says 1. */
  Object meaning() {
    if (isTable()) {
      return table().entrySet().stream()
          .map(entry -> Map.entry(entry.getKey(), entry.getValue().meaning()))
          .toList();
    } else if (value instanceof Double number && number == number.longValue()) {
      return number.longValue();
    }
    return value instanceof Items ? items().stream().map(TomlNode::meaning).toList() : value;
  }

  /** Returns this if it exists, and else the other. */
  TomlNode or(TomlNode other) {
    return exists() ? this : other;
  }

  HardsatException mistake(String problem) {
    return new HardsatException(
        file + ": line " + line + ": " + (key.isEmpty() ? "" : key + ": ") + problem);
  }

  /** Runs a check of this value, and gives a refusal its place. */
  <T> T blamed(Supplier<T> check) {
    try {
      return check.get();
    } catch (HardsatException e) {
      Failures.stopIfInterrupted();
      throw mistake(String.valueOf(e.getMessage()));
    }
  }

  private HardsatException notA(String wanted) {
    return mistake((exists() ? "expected " : "it is missing; give ") + wanted);
  }

  /** Names the quotes as the cause, if they hold text of the form that was wanted. */
  private HardsatException notA(String wanted, Pattern form) {
    return value instanceof String text && form.matcher(text.strip()).matches()
        ? mistake("the quotes make it text; write " + text.strip() + " without them")
        : notA(wanted);
  }

  /** Returns the entries of a table in the order of the file, or none if it does not exist. */
  Map<String, TomlNode> table() {
    Map<String, TomlNode> entries = new LinkedHashMap<>();
    if (value instanceof Table table) {
      table.nodes().entrySet().stream()
          .sorted(Comparator.comparingInt(entry -> entry.getValue().line()))
          .forEachOrdered(entry -> entries.put(entry.getKey(), entry.getValue()));
    } else if (exists()) {
      throw notA("a table of keys and values");
    }
    return entries;
  }

  /** Checks that a table has no other keys. */
  void allow(Collection<String> keys) {
    table()
        .forEach(
            (name, entry) -> {
              if (!keys.contains(name)) {
                throw entry.mistake(Suggestions.unknown("key", name, keys));
              }
            });
  }

  /** Returns the items of a list. Any other value is a list of one. */
  List<TomlNode> items() {
    return value instanceof Items items ? items.nodes() : exists() ? List.of(this) : List.of();
  }

  /** Returns this list or table, if it is short enough to be gone through at every point. */
  TomlNode limited() {
    if ((isTable() ? table().size() : items().size()) > MAX_ENTRIES) {
      throw mistake("above the limit of " + MAX_ENTRIES + " entries; give fewer");
    }
    return this;
  }

  String text() {
    if (!(value instanceof String text)) {
      throw notA("text in quotes");
    }
    return text;
  }

  String text(String otherwise) {
    return exists() ? text() : otherwise;
  }

  String fileName() {
    try {
      return Path.of(text()).toString();
    } catch (InvalidPathException e) {
      throw mistake("no file can have this name here: " + e.getReason());
    }
  }

  String choice(String otherwise, String... choices) {
    String chosen = text(otherwise);
    if (exists() && !List.of(choices).contains(chosen)) {
      throw mistake("'" + chosen + "' is none of " + String.join(", ", choices));
    }
    return chosen;
  }

  boolean flag() {
    if (exists() && !(value instanceof Boolean)) {
      throw notA("true or false", FLAG);
    }
    return value.equals(true);
  }

  long whole(long least, long most) {
    if (!(value instanceof Long number) || number < least || number > most) {
      throw notA("a whole number from " + least + " to " + most, NUMBER);
    }
    return number;
  }

  double real() {
    if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      throw notA("a finite number", NUMBER);
    }
    return number.doubleValue();
  }

  /** Returns a Long, a Double, a Boolean or a String. */
  Object scalar() {
    if (value instanceof Double) {
      return real();
    } else if (value instanceof Long || value instanceof Boolean || value instanceof String) {
      return value;
    }
    throw notA("a number, text, true or false");
  }
}
