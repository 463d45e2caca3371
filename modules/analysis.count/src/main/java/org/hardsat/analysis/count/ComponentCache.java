package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The counts of components met before, in bounded memory. Keys are compared in full, so what it
 * holds changes the time of a count, never the result.
 *
 * <p>Entries are appended to one ring of words, where the newest overwrite the oldest, and an old
 * entry that is used is appended again. As each links to an older one, the newest can also be taken
 * back, which clause learning needs.
 */
final class ComponentCache {
  // An entry: the place of the next in its bucket; its hash and length; the key; the numbers.
  private static final int HEADER = 2;
  private static final int WORDS_OF_A_BUCKET = 8;

  private final int capacity;
  private long[] ring;
  private long[] buckets;

  // Places count all words ever written, from 1. Those before the tail are lost.
  private long head = 1;
  private long tail = 1;

  /**
   * The models of a component.
   *
   * @param models how many they are, or the sum of their weights
   * @param trueIn if marginals are wanted: for each variable, in order, the models in which it is
   *     true
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared, and the array is only read.
  record ComponentModels(BigInteger models, BigInteger[] trueIn) {
    static final BigInteger[] NO_MARGINALS = {};
  }

  /** Creates a cache of at most that many bytes. */
  ComponentCache(long bytes) {
    capacity = (int) Long.highestOneBit(Math.max(bytes / (Long.BYTES + 1), WORDS_OF_A_BUCKET));
    ring = new long[Math.min(capacity, 1 << 10)];
    buckets = new long[ring.length / WORDS_OF_A_BUCKET];
  }

  /** Returns a size that leaves room for another cache on every processor. */
  static long defaultBytes() {
    Runtime runtime = Runtime.getRuntime();
    return Math.min(1L << 30, runtime.maxMemory() / 3 / runtime.availableProcessors());
  }

  /** Looks up a range of words. No key may be the start of another. */
  @Nullable ComponentModels get(long[] key, int from, int to) {
    int hash = hash(key, from, to);
    for (long at = buckets[hash & (buckets.length - 1)]; at >= tail; at = word(at)) {
      if ((int) (word(at + 1) >> 32) == hash && matches(at + HEADER, key, from, to)) {
        ComponentModels models = read(at + HEADER + to - from, at + (int) word(at + 1));
        if (head - at > capacity - capacity / 4) {
          put(key, from, to, models);
        }
        return models;
      }
    }
    return null;
  }

  void put(long[] key, int from, int to, ComponentModels models) {
    long length = (long) HEADER + to - from + words(models.models());
    for (BigInteger number : models.trueIn()) {
      length += words(number);
    }
    while (head + length > ring.length && ring.length < capacity) {
      grow();
    }
    if (length > ring.length) {
      return;
    }
    int hash = hash(key, from, to);
    int bucket = hash & (buckets.length - 1);
    append(buckets[bucket]);
    buckets[bucket] = head - 1;
    append((long) hash << 32 | length);
    for (int i = from; i < to; i++) {
      append(key[i]);
    }
    write(models.models());
    for (BigInteger number : models.trueIn()) {
      write(number);
    }
    tail = Math.max(tail, head - ring.length);
  }

  /** Returns the place of the next entry, for {@link #forgetSince}. */
  long mark() {
    return head;
  }

  /** Takes back every entry since a mark. */
  void forgetSince(long mark) {
    if (mark < tail) {
      tail = head;
      return;
    }
    for (long at = mark; at < head; at += (int) word(at + 1)) {
      if (word(at) < mark) {
        buckets[(int) (word(at + 1) >> 32) & (buckets.length - 1)] = word(at);
      }
    }
    head = mark;
  }

  /** The ring has its full size before it wraps, so every entry keeps its place. */
  private void grow() {
    ring = Arrays.copyOf(ring, 2 * ring.length);
    buckets = new long[ring.length / WORDS_OF_A_BUCKET];
    for (int at = 1; at < head; at += (int) ring[at + 1]) {
      int bucket = (int) (ring[at + 1] >> 32) & (buckets.length - 1);
      ring[at] = buckets[bucket];
      buckets[bucket] = at;
    }
  }

  private static int hash(long[] key, int from, int to) {
    long mixed = 0;
    for (int i = from; i < to; i++) {
      mixed = (Long.rotateLeft(mixed, 29) + key[i]) * 0x9e3779b97f4a7c15L;
    }
    return (int) (mixed >> 32);
  }

  private boolean matches(long at, long[] key, int from, int to) {
    for (int i = from; i < to; i++) {
      if (word(at + i - from) != key[i]) {
        return false;
      }
    }
    return true;
  }

  private long word(long at) {
    return ring[(int) at & (ring.length - 1)];
  }

  private void append(long word) {
    ring[(int) head++ & (ring.length - 1)] = word;
  }

  private static int words(BigInteger number) {
    return number.bitLength() < Long.SIZE - 1 ? 1 : number.bitLength() / Long.SIZE + 2;
  }

  /** A small number is one even word. An odd word gives the length of a large one that follows. */
  private void write(BigInteger number) {
    int words = words(number) - 1;
    if (words == 0) {
      append(number.longValue() << 1);
      return;
    }
    byte[] bytes = number.toByteArray();
    append(2L * words + 1);
    long word = number.signum() >> 1;
    for (int i = 0; i < bytes.length; i++) {
      word = word << 8 | (bytes[i] & 0xff);
      if ((bytes.length - i) % Long.BYTES == 1) {
        append(word);
      }
    }
  }

  private ComponentModels read(long from, long to) {
    int more = -1;
    for (long at = from; at < to; at = after(at)) {
      more++;
    }
    BigInteger[] trueIn = more == 0 ? ComponentModels.NO_MARGINALS : new BigInteger[more];
    long at = from;
    for (int i = 0; i < more; i++) {
      at = after(at);
      trueIn[i] = number(at);
    }
    return new ComponentModels(number(from), trueIn);
  }

  private long after(long at) {
    return at + 1 + (word(at) & 1) * (word(at) >> 1);
  }

  private BigInteger number(long at) {
    long first = word(at);
    if ((first & 1) == 0) {
      return BigInteger.valueOf(first >> 1);
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) (first >> 1) * Long.BYTES);
    for (long i = at + 1; bytes.hasRemaining(); i++) {
      bytes.putLong(word(i));
    }
    return new BigInteger(bytes.array());
  }
}
