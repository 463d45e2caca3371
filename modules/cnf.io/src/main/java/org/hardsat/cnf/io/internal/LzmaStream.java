package org.hardsat.cnf.io.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.LZMAInputStream;

/**
 * The text of an lzma file: a byte of properties, the sizes of the dictionary and of the text, and
 * one run of LZMA data.
 */
final class LzmaStream extends FilterInputStream {
  static final int HEADER = 13;

  private static final long MAX_DICTIONARY = (long) Codec.MAX_DICTIONARY << 20;

  /** More compressed bytes than these could fill the largest dictionary. */
  private static final int LOOK_AHEAD = (int) (MAX_DICTIONARY / XzDictionaries.MAX_EXPANSION) + 1;

  private final InputStream data;

  private LzmaStream(InputStream text, InputStream data) {
    super(text);
    this.data = data;
  }

  /** The decoder allocates the dictionary that it is told, so it is told no more than can fill. */
  static InputStream of(InputStream in) throws IOException {
    InputStream data = new BufferedInputStream(in, Codec.BUFFER);
    ByteBuffer header = ByteBuffer.wrap(data.readNBytes(HEADER)).order(ByteOrder.LITTLE_ENDIAN);
    if (header.limit() < HEADER) {
      throw new EOFException();
    }
    data.mark(LOOK_AHEAD);
    long mostText = (long) XzDictionaries.MAX_EXPANSION * data.readNBytes(LOOK_AHEAD).length;
    data.reset();
    long dictionary = Math.min(Integer.toUnsignedLong(header.getInt(1)), mostText);
    if (dictionary > MAX_DICTIONARY) {
      throw UndecodableException.tooLarge("lzma dictionary", "xz -9");
    }
    LZMAInputStream text =
        new LZMAInputStream(
            data,
            header.getLong(5),
            header.get(0),
            (int) dictionary,
            null,
            BasicArrayCache.getInstance());
    // Some programs write both the size and the mark of the end.
    text.enableRelaxedEndCondition();
    return new LzmaStream(text, data);
  }

  @Override
  public int read() throws IOException {
    return checked(super.read());
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return checked(super.read(into, offset, length));
  }

  /** The format has no further members, and the decoder would leave one unread. */
  private int checked(int result) throws IOException {
    if (result < 0 && data.read() >= 0) {
      throw new IOException("more follows the end of the lzma data");
    }
    return result;
  }
}
