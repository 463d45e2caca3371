package org.hardsat.cnf.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.hardsat.cnf.io.internal.Codec;

/** How a file is compressed. Output holds no time or name, so equal text gives equal bytes. */
public enum Compression {
  /** Plain text. */
  NONE(Codec.NONE),
  /** The gzip format. */
  GZ(Codec.GZIP),
  /** The xz format. */
  XZ(Codec.XZ),
  /** The bzip2 format. */
  BZ2(Codec.BZIP2);

  private final Codec codec;

  Compression(Codec codec) {
    this.codec = codec;
  }

  /** Returns the compression that the end of a file's name stands for. */
  public static Compression ofName(String fileName) {
    Codec named = Codec.ofName(fileName);
    for (Compression compression : values()) {
      if (compression.codec == named) {
        return compression;
      }
    }
    return NONE;
  }

  /** Returns what follows {@code .cnf} in a file's name: nothing, or a dot and letters. */
  public String suffix() {
    return codec.suffix();
  }

  /** Returns a stream that compresses into another. Closing it ends the data and closes both. */
  public OutputStream compress(OutputStream out) throws IOException {
    return codec.compress(out);
  }

  /** Returns the text of all members, or throws {@link EOFException} where one is cut off. */
  public InputStream decompress(InputStream in) throws IOException {
    return codec.decompress(in);
  }
}
