package org.hardsat.study.file;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.internal.Suggestions;
import org.hardsat.store.Failures;

/**
 * A place in a study file, which may be empty. Its readers name the line and key of a mistake.
 *
 * @param file the file
 * @param path the way to it
 * @param key that way as users write it
 * @param value what is there
 */
record Node(Toml file, JsonPointer path, String key, JsonNode value) {
  private static final int MAX_ENTRIES = 100;
  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9][0-9_.eE+-]{0,30}");
  private static final Pattern FLAG = Pattern.compile("true|false");

  Node get(String name) {
    return new Node(
        file, path.appendProperty(name), key.isEmpty() ? name : key + "." + name, value.path(name));
  }

  boolean exists() {
    return !value.isMissingNode();
  }

  /** Returns this if it exists, and else the other. */
  Node or(Node other) {
    return exists() ? this : other;
  }

  HardsatException mistake(String problem) {
    return file.mistake(path, key, problem);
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
    String text = value.asText().strip();
    return value.isTextual() && form.matcher(text).matches()
        ? mistake("the quotes make it text; write " + text + " without them")
        : notA(wanted);
  }

  /** Returns the entries of a table, or none if it does not exist. */
  Map<String, Node> table() {
    if (exists() && !value.isObject()) {
      throw notA("a table of keys and values");
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    value.properties().forEach(entry -> entries.put(entry.getKey(), get(entry.getKey())));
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
  List<Node> items() {
    if (!value.isArray()) {
      return exists() ? List.of(this) : List.of();
    }
    return IntStream.range(0, value.size())
        .mapToObj(i -> new Node(file, path.appendIndex(i), key, value.get(i)))
        .toList();
  }

  /** Returns this list or table, if it is short enough to be gone through at every point. */
  Node limited() {
    if (value.size() > MAX_ENTRIES) {
      throw mistake("above the limit of " + MAX_ENTRIES + " entries; give fewer");
    }
    return this;
  }

  String text() {
    if (!value.isTextual()) {
      throw notA("text in quotes");
    }
    return value.textValue();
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
    if (exists() && !value.isBoolean()) {
      throw notA("true or false", FLAG);
    }
    return value.booleanValue();
  }

  long whole(long least, long most) {
    if (!value.isIntegralNumber()
        || !value.canConvertToLong()
        || value.longValue() < least
        || value.longValue() > most) {
      throw notA("a whole number from " + least + " to " + most, NUMBER);
    }
    return value.longValue();
  }

  double real() {
    if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
      throw notA("a finite number", NUMBER);
    }
    return value.doubleValue();
  }

  /** Returns a Long, a Double, a Boolean or a String. */
  Object scalar() {
    if (value.isIntegralNumber()) {
      return whole(Long.MIN_VALUE, Long.MAX_VALUE);
    } else if (value.isNumber()) {
      return real();
    } else if (value.isBoolean()) {
      return flag();
    } else if (value.isTextual()) {
      return text();
    }
    throw notA("a number, text, true or false");
  }
}
