package org.hardsat.extension;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hardsat.extension.internal.Censoring;
import org.hardsat.extension.internal.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * An immutable flat row: dotted keys in order, each with a value of a {@link Field.Type}, or with
 * null for a value that does not apply or is unknown.
 */
public final class Fields {
  private static final Fields EMPTY = new Fields(Map.of());

  private final Map<String, @Nullable Object> values;

  private Fields(Map<String, @Nullable Object> values) {
    this.values = values;
  }

  /** Returns the row with no keys. */
  public static Fields empty() {
    return EMPTY;
  }

  /** Returns the row of one key, as for {@link #with(String, Object)}. */
  public static Fields of(String name, @Nullable Object value) {
    return EMPTY.with(name, value);
  }

  /** Returns the row of one field, as for {@link #with(String, Object)}. */
  public static Fields of(Field field, @Nullable Object value) {
    return EMPTY.with(field, value);
  }

  /** Returns the row of a map's entries, each as for {@link #with(String, Object)}. */
  public static Fields copyOf(Map<String, ? extends @Nullable Object> entries) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    entries.forEach((name, value) -> copy.put(name, normal(value)));
    return new Fields(copy);
  }

  /** Returns this row with a field set, as for {@link #with(String, Object)}. */
  public Fields with(Field field, @Nullable Object value) {
    return with(field.name(), value);
  }

  /**
   * Returns this row with a key set. Integers become {@link Long} where they fit, arrays of {@code
   * int}, {@code long} or {@code double} become lists, and a number that is not finite becomes
   * null.
   */
  public Fields with(String name, @Nullable Object value) {
    Map<String, @Nullable Object> changed = new LinkedHashMap<>(values);
    changed.put(name, normal(value));
    return new Fields(changed);
  }

  /** Returns this row with all keys of another set. */
  public Fields withAll(Fields other) {
    Map<String, @Nullable Object> changed = new LinkedHashMap<>(values);
    changed.putAll(other.values);
    return new Fields(changed);
  }

  /**
   * Returns the value of a key, unless it is absent or null. The typed getters, such as {@link
   * #getLong}, tell the two apart: they throw a {@link UsageException} for a key that the row
   * lacks, or one of another type, and are empty for a null alone.
   */
  public Optional<Object> get(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** Returns a truth value. */
  public Optional<Boolean> getBoolean(String name) {
    return typed(name, Boolean.class, "true or false");
  }

  /** Returns an integer, and refuses one that needs {@link #getBigInteger}. */
  public Optional<Long> getLong(String name) {
    return typed(name, Long.class, "an integer of 64 bits");
  }

  /** Returns an integer of any size, such as a count of models. */
  public Optional<BigInteger> getBigInteger(String name) {
    return values.get(name) instanceof Long small
        ? Optional.of(BigInteger.valueOf(small))
        : typed(name, BigInteger.class, "an integer");
  }

  /** Returns a real or an integer, and refuses one beyond the range of a double. */
  public Optional<Double> getDouble(String name) {
    return values.get(name) instanceof Number number && Double.isFinite(number.doubleValue())
        ? Optional.of(number.doubleValue())
        : typed(name, Double.class, "a number that a double holds");
  }

  /** Returns a text. */
  public Optional<String> getText(String name) {
    return typed(name, String.class, "text");
  }

  /** Returns a list of integers, such as the literals of a backbone. */
  public Optional<long[]> getLongs(String name) {
    return items(name, Long.class, "a list of integers")
        .map(items -> items.mapToLong(Long::longValue).toArray());
  }

  /** Returns a list of reals or integers. */
  public Optional<double[]> getDoubles(String name) {
    return items(name, Number.class, "a list of numbers")
        .map(items -> items.mapToDouble(Number::doubleValue).toArray());
  }

  /**
   * Returns whether a time limit stopped the work on a field, so that it is null or a bound reached
   * by then. Any other null does not apply.
   *
   * @throws UsageException if the row has no such key
   */
  public boolean isCensored(String name) {
    requireKey(name);
    return Censoring.covers(values, name);
  }

  private <T> Optional<T> typed(String name, Class<T> type, String wanted) {
    requireKey(name);
    return get(name).map(value -> cast(name, value, type, wanted));
  }

  private <T> Optional<Stream<T>> items(String name, Class<T> type, String wanted) {
    return typed(name, List.class, wanted)
        .map(list -> ((List<?>) list).stream().map(item -> cast(name, item, type, wanted)));
  }

  private static <T> T cast(String name, @Nullable Object value, Class<T> type, String wanted) {
    if (!type.isInstance(value)) {
      String found =
          value instanceof List
              ? "list"
              : value == null ? "null" : value.getClass().getSimpleName();
      throw new UsageException(name + " is not " + wanted + "; it holds a " + found);
    }
    return type.cast(Objects.requireNonNull(value));
  }

  private void requireKey(String name) {
    if (!values.containsKey(name)) {
      throw new UsageException(Suggestions.unknownAmongMany("field", name, values.keySet()));
    }
  }

  /** Returns a read-only view in order. */
  public Map<String, @Nullable Object> asMap() {
    return Collections.unmodifiableMap(values);
  }

  private static @Nullable Object normal(@Nullable Object value) {
    if (value == null
        || value instanceof Boolean
        || value instanceof Long
        || value instanceof String) {
      return value;
    } else if (value instanceof Integer number) {
      return number.longValue();
    } else if (value instanceof BigInteger number) {
      return number.bitLength() < Long.SIZE ? (Object) number.longValue() : number;
    } else if (value instanceof Double number) {
      return Double.isFinite(number) ? number : null;
    } else if (value instanceof int[] numbers) {
      Long[] boxed = new Long[numbers.length];
      for (int i = 0; i < boxed.length; i++) {
        boxed[i] = (long) numbers[i];
      }
      return List.of(boxed);
    } else if (value instanceof long[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    } else if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).mapToObj(Fields::normal).toList();
    } else if (value instanceof List<?> items) {
      return items.stream().map(Fields::normal).toList();
    }
    throw new IllegalArgumentException("a field cannot hold a " + value.getClass().getName());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fields that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
