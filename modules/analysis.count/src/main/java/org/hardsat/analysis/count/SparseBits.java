package org.hardsat.analysis.count;

import java.util.Arrays;

/**
 * Sets of integers as rising arrays of blocks. A block has the index of a word of 32 bits in its
 * upper half and that word in its lower, so a set costs what it holds, and one operation handles up
 * to 32 members that are numbered close together.
 */
final class SparseBits {
  private static final long[] NONE = {};

  private SparseBits() {}

  static long block(int index, int bits) {
    return (long) index << 32 | (bits & 0xffffffffL);
  }

  static int index(long block) {
    return (int) (block >>> 32);
  }

  /** Returns the least member among some bits of a block. */
  static int first(long block, int bits) {
    return index(block) << 5 | Integer.numberOfTrailingZeros(bits);
  }

  /** Returns the set of some numbers, each shifted right first: by 1 for a literal's variable. */
  static long[] of(int[] numbers, int shift) {
    if (numbers.length == 0) {
      return NONE;
    }
    int[] sorted = numbers.clone();
    Arrays.sort(sorted);
    long[] blocks = new long[sorted.length];
    int size = 0;
    for (int number : sorted) {
      int member = number >> shift;
      if (size == 0 || index(blocks[size - 1]) != member >> 5) {
        size++;
      }
      blocks[size - 1] |= block(member >> 5, 1 << member);
    }
    return Arrays.copyOf(blocks, size);
  }

  /** Returns a new set with the members of both. */
  static long[] union(long[] a, long[] b) {
    long[] blocks = new long[a.length + b.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < a.length && j < b.length) {
      int order = index(a[i]) - index(b[j]);
      blocks[size++] = order == 0 ? a[i++] | b[j++] : order < 0 ? a[i++] : b[j++];
    }
    System.arraycopy(a, i, blocks, size, a.length - i);
    size += a.length - i;
    System.arraycopy(b, j, blocks, size, b.length - j);
    return Arrays.copyOf(blocks, size + b.length - j);
  }

  /** Lists the members of a range of blocks in rising order, and returns how many they are. */
  static int members(long[] blocks, int from, int to, int[] members) {
    int size = 0;
    for (int i = from; i < to; i++) {
      for (int bits = (int) blocks[i]; bits != 0; bits &= bits - 1) {
        members[size++] = first(blocks[i], bits);
      }
    }
    return size;
  }

  /** Writes a range of blocks into the words of a plain bit set. */
  static void load(long[] blocks, int from, int to, int[] words) {
    for (int i = from; i < to; i++) {
      words[index(blocks[i])] = (int) blocks[i];
    }
  }

  /** Clears the words that {@link #load} wrote. */
  static void unload(long[] blocks, int from, int to, int[] words) {
    for (int i = from; i < to; i++) {
      words[index(blocks[i])] = 0;
    }
  }

  /** Returns how many members of a set are in a plain bit set too. */
  static int common(long[] blocks, int[] words) {
    int count = 0;
    for (long block : blocks) {
      count += Integer.bitCount((int) block & words[index(block)]);
    }
    return count;
  }
}
