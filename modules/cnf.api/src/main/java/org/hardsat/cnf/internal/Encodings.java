package org.hardsat.cnf.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hardsat.cnf.HardsatException;
import org.jspecify.annotations.Nullable;

/** Decodes text as people save it: formulas, studies and puzzles alike. */
public final class Encodings {
  /** How many bytes decide what an input is; a tar archive is the last to show itself. */
  public static final int HEAD = 262;

  /** Ctrl-Z, with which DOS ended text files. */
  public static final char DOS_END = 0x1A;

  /** Stands in decoded text for bytes that are no character. */
  public static final char UNDECODED = 0xFFFD;

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Encodings() {}

  /**
   * Returns the text of a small file, without the marks at its start and end.
   *
   * @throws HardsatException with a cause that can follow the file's name
   */
  public static String read(Path file, int maxKibibytes) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes((maxKibibytes << 10) + 1);
    }
    String foreign = foreign(bytes, bytes.length);
    if (foreign != null) {
      throw new HardsatException(foreign + ", not plain text; unpack it, or save it as text");
    } else if (bytes.length > maxKibibytes << 10) {
      throw new HardsatException("above the limit of " + maxKibibytes + " KiB; split the file");
    }
    String text = new String(bytes, of(bytes, bytes.length));
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    int end = text.length() - (text.endsWith(String.valueOf(DOS_END)) ? 1 : 0);
    if (text.indexOf(0) >= 0) {
      throw new HardsatException("binary data, not plain text; unpack it, or save it as text");
    }
    return text.substring(start, end);
  }

  /**
   * Returns UTF-16 or UTF-32 for a byte order mark or for zeros around an ASCII character, and
   * otherwise UTF-8.
   */
  public static Charset of(byte[] head, int length) {
    if (length < 2) {
      return StandardCharsets.UTF_8;
    }
    boolean little = has(head, length, 0, "\377\376") || (head[0] > 0 && head[1] == 0);
    if (little) {
      return has(head, length, 2, "\0\0") ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    } else if (has(head, length, 0, "\376\377") || (head[0] == 0 && head[1] > 0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean big = has(head, length, 0, "\0\0\376\377") || has(head, length, 0, "\0\0\0");
    return big ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_8;
  }

  /** Names a format that text travels in but that is not read, if this is one. */
  public static @Nullable String foreign(byte[] head, int length) {
    if (has(head, length, 256, "\0ustar")) {
      return "a tar archive";
    } else if (has(head, length, 0, "PK\3\4")) {
      return "a zip archive or an office document";
    } else if (has(head, length, 0, "\320\317\021\340")) {
      return "an office document";
    } else if (has(head, length, 0, "{\\rtf")) {
      return "a rich text document";
    } else if (has(head, length, 0, "7z\274\257")) {
      return "a 7z archive";
    } else if (has(head, length, 0, "(\265/\375")) {
      return "zstd data";
    } else if (has(head, length, 0, "]\0\0")) {
      return "lzma data";
    } else if (has(head, length, 0, "\037\235")) {
      return "compress (.Z) data";
    }
    return has(head, length, 0, "%PDF") ? "a PDF document" : null;
  }

  /** Maps the byte order mark and typographic spaces to a blank, and dashes to the minus sign. */
  public static int plain(int code) {
    boolean blank =
        code == 0xA0
            || (code >= 0x2000 && code <= 0x200B)
            || code == 0x202F
            || code == 0x3000
            || code == BYTE_ORDER_MARK;
    return blank ? ' ' : code == 0x2212 || (code >= 0x2010 && code <= 0x2014) ? '-' : code;
  }

  /** Returns whether the first bytes have a signature, a character for each byte, at an offset. */
  public static boolean has(byte[] head, int length, int offset, String signature) {
    if (offset + signature.length() > length) {
      return false;
    }
    for (int i = 0; i < signature.length(); i++) {
      if (head[offset + i] != (byte) signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
