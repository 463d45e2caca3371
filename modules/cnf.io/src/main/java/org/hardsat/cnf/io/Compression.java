package org.hardsat.cnf.io;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.hardsat.cnf.internal.Encodings;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * How a file is compressed. Output holds no time or name, so equal text gives equal bytes.
 *
 * <p>Each library is named only in a class of its own, which loads when its format is met.
 */
public enum Compression {
  /** Plain text. */
  NONE(""),
  /** The gzip format. */
  GZ(".gz"),
  /** The xz format. */
  XZ(".xz"),
  /** The bzip2 format. */
  BZ2(".bz2");

  private static final int BUFFER = 1 << 14;

  private final String suffix;

  Compression(String suffix) {
    this.suffix = suffix;
  }

  /** Returns the compression that the end of a file's name stands for. */
  public static Compression ofName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    for (Compression compression : values()) {
      if (compression != NONE && name.endsWith(compression.suffix)) {
        return compression;
      }
    }
    return NONE;
  }

  /** Returns the compression that the first bytes of an input show, whatever its name says. */
  static Compression ofHead(byte[] head, int length) {
    if (Encodings.has(head, length, 0, "\037\213")) {
      return GZ;
    } else if (Encodings.has(head, length, 0, "\3757zXZ")) {
      return XZ;
    }
    return Encodings.has(head, length, 0, "BZh") ? BZ2 : NONE;
  }

  /** Returns what follows {@code .cnf} in a file's name: nothing, or a dot and letters. */
  public String suffix() {
    return suffix;
  }

  /** Returns a stream that compresses into another. Closing it ends the data and closes both. */
  public OutputStream compress(OutputStream out) throws IOException {
    return switch (this) {
      case NONE -> out;
      case GZ -> Gzip.compress(out);
      case XZ -> Xz.compress(out);
      case BZ2 -> Bzip2.compress(out);
    };
  }

  /** Returns the text of all members, or throws {@link EOFException} where one is cut off. */
  public InputStream decompress(InputStream in) throws IOException {
    return switch (this) {
      case NONE -> in;
      case GZ -> Gzip.decompress(in);
      case XZ -> Xz.decompress(in);
      case BZ2 -> Bzip2.decompress(in);
    };
  }

  private static final class Gzip {
    static OutputStream compress(OutputStream out) throws IOException {
      return new GZIPOutputStream(out, BUFFER);
    }

    static InputStream decompress(InputStream in) throws IOException {
      InputStream neverEmpty =
          new FilterInputStream(in) {
            // The JDK looks for a further member only if this is positive; a pipe may say 0.
            @Override
            public int available() {
              return 1;
            }
          };
      return new GZIPInputStream(neverEmpty, BUFFER) {
        private boolean reading;

        // The JDK calls this again for each further member, so empty ones would fill the stack.
        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
          if (reading || length == 0) {
            return 0;
          }
          reading = true;
          try {
            int count = 0;
            while (count == 0) {
              count = super.read(into, offset, length);
            }
            return count;
          } finally {
            reading = false;
          }
        }
      };
    }
  }

  private static final class Xz {
    static OutputStream compress(OutputStream out) throws IOException {
      LZMA2Options options = new LZMA2Options(6);
      // The preset's 8 MiB would take 94 MB for each file being written; this takes 13 MB.
      options.setDictSize(1 << 20);
      return new XZOutputStream(out, options, BasicArrayCache.getInstance());
    }

    static InputStream decompress(InputStream in) throws IOException {
      return new XZInputStream(
          new XzDictionaries(new BufferedInputStream(in, BUFFER)),
          (XzDictionaries.MAX_DICTIONARY + 1) << 10,
          BasicArrayCache.getInstance());
    }
  }

  private static final class Bzip2 {
    static OutputStream compress(OutputStream out) throws IOException {
      return new BZip2CompressorOutputStream(new BufferedOutputStream(out, BUFFER));
    }

    static InputStream decompress(InputStream in) throws IOException {
      InputStream buffered = new BufferedInputStream(in, BUFFER);
      try {
        return new FilterInputStream(new BZip2CompressorInputStream(buffered, true)) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            try {
              return super.read(into, offset, length);
            } catch (IOException e) {
              throw explain(e, buffered);
            }
          }
        };
      } catch (IOException e) {
        throw explain(e, buffered);
      }
    }

    /** The library has one exception for all faults; no data left means that it was cut off. */
    private static IOException explain(IOException e, InputStream data) throws IOException {
      return data.read() < 0 ? new EOFException(e.getMessage()) : e;
    }
  }
}
