package org.hardsat.cnf.io.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.hardsat.cnf.internal.Encodings;
import org.hardsat.extension.UsageException;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * Every compression that is read, of which some are written too.
 *
 * <p>Each library is named only in a class of its own, which loads when its format is met.
 */
public enum Codec {
  NONE(""),
  GZIP(".gz"),
  XZ(".xz"),
  BZIP2(".bz2"),
  LZMA(".lzma"),
  ZSTD(".zst");

  /** The most earlier text that compressed data may refer to, in MiB. */
  static final int MAX_DICTIONARY = 256;

  static final int BUFFER = 1 << 14;

  /** The suffixes of archives, and of compression that is not read by its name. */
  private static final String OTHERS =
      "7z|br|bz|bzip2|gzip|lz|lz4|lzo|rar|tar|tbz2|tgz|txz|z|zip|zstd";

  private final String suffix;

  Codec(String suffix) {
    this.suffix = suffix;
  }

  /** Returns the compression that the end of a file's name stands for. */
  public static Codec ofName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    for (Codec codec : values()) {
      if (codec != NONE && name.endsWith(codec.suffix)) {
        return codec;
      }
    }
    return NONE;
  }

  /** Returns a file's name in lower case, and without the suffix of its compression. */
  public static String plainName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.substring(0, name.length() - ofName(name).suffix.length());
  }

  /** Returns whether a name is that of an archive or of compressed data, of any kind. */
  public static boolean isPacked(String fileName) {
    return ofName(fileName) != NONE || Pattern.matches("(?is).*\\.(" + OTHERS + ")", fileName);
  }

  /**
   * Returns the compression with which to write a file of this name.
   *
   * @throws UsageException if the name asks for one that is not written
   */
  public static Codec forWriting(String fileName) {
    Codec codec = ofName(fileName);
    if (codec == LZMA || codec == ZSTD || (codec == NONE && isPacked(fileName))) {
      String suffix = fileName.substring(fileName.lastIndexOf('.'));
      throw new UsageException(
          fileName
              + ": "
              + suffix
              + " is not written; end the name in .xz, .gz or .bz2, or leave it off");
    }
    return codec;
  }

  /** Returns the compression that the first bytes of an input show, whatever its name says. */
  public static Codec ofHead(byte[] head, int length) {
    if (Encodings.has(head, length, 0, "\037\213")) {
      return GZIP;
    } else if (Encodings.has(head, length, 0, "\3757zXZ")) {
      return XZ;
    } else if (Encodings.has(head, length, 0, "BZh")) {
      return BZIP2;
    } else if (Encodings.has(head, length, 0, "(\265/\375")
        // A skippable frame, with which pzstd starts.
        || (Encodings.has(head, length, 1, "*M\030") && (head[0] & 0xF0) == 0x50)) {
      return ZSTD;
    }
    return isLzma(head, length) ? LZMA : NONE;
  }

  /**
   * The format has no signature. Nearly every file has the default properties and a dictionary of
   * whole 64 KiB. Any other is known by a dictionary of 2 or 3 times a power of two, a size that is
   * open or below 2^40, and the zero with which the range coder starts.
   */
  private static boolean isLzma(byte[] head, int length) {
    if (Encodings.has(head, length, 0, "]\0\0")) {
      return true;
    } else if (!Encodings.has(head, length, LzmaStream.HEADER, "\0")) {
      return false;
    }
    ByteBuffer header = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    int dictionary = header.getInt(1);
    int odd = dictionary >>> Integer.numberOfTrailingZeros(dictionary);
    long size = header.getLong(5);
    return (odd == 1 || odd == 3) && size >= -1 && size < 1L << 40;
  }

  /** Returns nothing, or a dot and letters. */
  public String suffix() {
    return suffix;
  }

  /** Returns a stream that compresses into another. Closing it ends the data and closes both. */
  public OutputStream compress(OutputStream out) throws IOException {
    return switch (this) {
      case NONE -> out;
      case GZIP -> Gzip.compress(out);
      case XZ -> Xz.compress(out);
      case BZIP2 -> Bzip2.compress(out);
      case LZMA, ZSTD -> throw new IllegalStateException(suffix + " is not written");
    };
  }

  /** Returns the text of all members, or throws {@link EOFException} where one is cut off. */
  public InputStream decompress(InputStream in) throws IOException {
    return switch (this) {
      case NONE -> in;
      case GZIP -> Gzip.decompress(in);
      case XZ -> Xz.decompress(in);
      case BZIP2 -> Bzip2.decompress(in);
      case LZMA -> LzmaStream.of(in);
      case ZSTD -> ZstdStream.of(in);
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
          (MAX_DICTIONARY + 1) << 10,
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
