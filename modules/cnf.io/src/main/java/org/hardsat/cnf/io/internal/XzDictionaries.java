package org.hardsat.cnf.io.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/**
 * An xz file in which no block asks for a larger dictionary than its text can fill.
 *
 * <p>A decoder allocates the dictionary that a block's header names: 64 MiB after {@code xz -9},
 * however small the file. So this reads ahead through the block's LZMA2 chunks, which state their
 * sizes, and lowers the header to their sum. It checks nothing: whatever is damaged or cut off
 * reaches the decoder as it is.
 *
 * <p>The library's cache of arrays is no substitute, as each thread still holds a whole dictionary.
 * With the cache alone, eight threads that read a 5 KB formula 1,000 times peak at 600 MiB and not
 * 120 MiB, and a single read fails in a heap of 64 MiB.
 */
final class XzDictionaries extends InputStream {
  /** A block with this many compressed bytes is large enough to have its dictionary. */
  private static final int LOOK_AHEAD = 1 << 20;

  /** LZMA's longest match, of 273 bytes, takes 14 decisions of at least 0.022 bits each. */
  static final int MAX_EXPANSION = 8192;

  /** The code of the largest dictionary that the format knows. */
  private static final int MAX_CODE = 40;

  private static final int STREAM_HEADER = 12;
  private static final int STREAM_FOOTER = 12;
  private static final int CRC = 4;

  /** What comes next in the file. */
  private enum Next {
    STREAM,
    BLOCK_OR_INDEX,
    CHUNK,
    NOTHING
  }

  private final InputStream in;
  private final ByteArrayOutputStream ahead = new ByteArrayOutputStream();
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);
  private Next next = Next.STREAM;
  private long position;
  private int checkSize;
  private long blocks;

  /** The most text that the chunks read so far of this block can give. */
  private long text;

  XzDictionaries(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return fill() ? ready.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return fill() ? ready.read(into, offset, length) : -1;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean fill() throws IOException {
    while (ready.available() == 0 && next != Next.NOTHING) {
      ahead.reset();
      int header = 0;
      try {
        if (next == Next.STREAM) {
          takeStreamHeader();
        } else if (next == Next.CHUNK) {
          takeChunk();
        } else {
          header = takeBlockHeaderOrIndex();
          while (next == Next.CHUNK && ahead.size() < LOOK_AHEAD) {
            takeChunk();
          }
        }
      } catch (EOFException e) {
        next = Next.NOTHING;
      }
      byte[] bytes = ahead.toByteArray();
      if (header > 0) {
        lower(bytes, header, next == Next.CHUNK ? Long.MAX_VALUE : text);
      }
      ready = new ByteArrayInputStream(bytes);
    }
    return ready.available() > 0;
  }

  /** Zeros may stand between streams, four at a time. */
  private void takeStreamHeader() throws IOException {
    if (take(4) != 0) {
      int check = take(4) & 15;
      take(STREAM_HEADER - 8);
      checkSize = check == 0 ? 0 : 4 << ((check - 1) / 3);
      blocks = 0;
      next = Next.BLOCK_OR_INDEX;
    }
  }

  /** Returns the length of the block's header, or 0 for the index that ends a stream. */
  private int takeBlockHeaderOrIndex() throws IOException {
    int words = take(1);
    if (words > 0) {
      take(4 * words + 3);
      blocks++;
      text = 0;
      next = Next.CHUNK;
      return 4 * words + 4;
    }
    // A count, and two sizes for each block; each has up to nine bytes, the last below 128.
    for (long number = 0; number <= 2 * blocks; number++) {
      int bytes = 1;
      while (take(1) >= 0x80 && bytes < 9) {
        bytes++;
      }
    }
    take(padding() + CRC + STREAM_FOOTER);
    next = Next.STREAM;
    return 0;
  }

  private void takeChunk() throws IOException {
    int control = take(1);
    if (control == 0) {
      take(padding() + checkSize);
      next = Next.BLOCK_OR_INDEX;
    } else if (control < 0x80) {
      int stored = take(2) + 1;
      take(stored);
      text += stored;
    } else {
      int unpacked = ((control & 31) << 16) + take(2) + 1;
      int packed = take(2) + 1;
      take(packed + (control >= 0xC0 ? 1 : 0));
      text += Math.min(unpacked, MAX_EXPANSION * packed);
    }
  }

  private int padding() {
    return (int) (-position & 3);
  }

  /** Reads bytes ahead, and returns the last four or fewer as a number, the highest first. */
  private int take(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    ahead.writeBytes(bytes);
    position += count;
    if (bytes.length < count) {
      throw new EOFException();
    }
    int number = 0;
    for (int i = Math.max(0, count - 4); i < count; i++) {
      number = number << 8 | (bytes[i] & 0xFF);
    }
    return number;
  }

  /** A header ends in the LZMA2 filter (0x21, 1, the dictionary's code), zeros and a checksum. */
  private static void lower(byte[] block, int header, long needed) throws UndecodableException {
    int end = header - CRC;
    int at = end - 1;
    while (at > 2 && block[at] == 0) {
      at--;
    }
    ByteBuffer words = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
    boolean sound = words.getInt(end) == checksum(block, end) && block[at] <= MAX_CODE;
    if (!sound || block[at - 2] != 0x21 || block[at - 1] != 1) {
      return;
    }
    while (block[at] > 0 && dictionary(block[at] - 1) >= needed) {
      block[at]--;
    }
    if (block[at] > 0 && dictionary(block[at]) > (long) Codec.MAX_DICTIONARY << 20) {
      throw UndecodableException.tooLarge("xz dictionary", "xz -9");
    }
    words.putInt(end, checksum(block, end));
  }

  private static long dictionary(int code) {
    return (2L + code % 2) << (code / 2 + 11);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
