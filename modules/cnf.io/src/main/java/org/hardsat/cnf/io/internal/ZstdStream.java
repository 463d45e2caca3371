package org.hardsat.cnf.io.internal;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The text of all frames of a Zstandard file, from the format's reference decoder. That is native
 * code, so closing this frees memory outside the heap.
 */
final class ZstdStream extends FilterInputStream {
  private ZstdStream(InputStream text) {
    super(text);
  }

  static InputStream of(InputStream in) throws IOException {
    int windowBits = Integer.numberOfTrailingZeros(Codec.MAX_DICTIONARY << 20);
    try {
      return new ZstdStream(new ZstdInputStreamNoFinalizer(in).setLongMax(windowBits));
    } catch (LinkageError e) {
      IOException failure =
          new UndecodableException(
              "the zstd decoder cannot be loaded from "
                  + System.getProperty("java.io.tmpdir")
                  + "; unpack the file, or name a folder that allows writing and execution, as in"
                  + " the JVM option -Djava.io.tmpdir=DIR");
      failure.initCause(e);
      throw failure;
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return super.read(into, offset, length);
    } catch (ZstdIOException e) {
      if (e.getErrorCode() == Zstd.errFrameParameterWindowTooLarge()) {
        throw UndecodableException.tooLarge("zstd window", "zstd -19");
      }
      // A cut has the code of any other damage.
      throw "Truncated source".equals(e.getMessage()) ? new EOFException() : e;
    }
  }
}
