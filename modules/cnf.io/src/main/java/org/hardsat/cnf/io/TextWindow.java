package org.hardsat.cnf.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.internal.Encodings;
import org.hardsat.cnf.io.internal.Codec;

/**
 * A sliding window on the text of an input, with compression and wide encodings taken off.
 *
 * <p>The parser reads {@link #bytes} from {@link #position} up to {@link #limit} itself, or goes
 * through {@link #peek}, which also maps the blanks and dashes of word processors to ASCII.
 */
final class TextWindow implements Closeable {
  /** What {@link #peek} gives after the last byte. */
  static final int END = -1;

  /** The most text in one input, after decompression. */
  static final long MAX_BYTES = 32L << 30;

  /** The most text from one clause to the next, which bounds every comment line too. */
  static final long MAX_GAP = 256L << 20;

  private static final int SIZE = 1 << 16;
  private static final int MAX_LAYERS = 3;

  /** Buffers to borrow, as clearing a new one takes longer than parsing a small file. */
  private static final AtomicReferenceArray<byte[]> SPARE = new AtomicReferenceArray<>(64);

  final byte[] bytes;
  int position;
  int limit;
  long line = 1;

  /** A number that the parser raises as long as it finds clauses. */
  int progress;

  private final String name;
  private final int slot = Thread.currentThread().hashCode() & 63;
  private InputStream in;
  private boolean ended;
  private long total;
  private int lastProgress;
  private long totalAtProgress;
  private int peekedLength;

  TextWindow(InputStream in, String name) {
    this.in = new Borrowed(in);
    this.name = name;
    byte[] spare = SPARE.getAndSet(slot, null);
    bytes = spare != null ? spare : new byte[SIZE];
  }

  /** Finds the kind of the input from its first bytes, and prepares to give its text. */
  void open() throws IOException {
    for (int layers = 0; ; layers++) {
      require(Encodings.HEAD);
      Codec compression = Codec.ofHead(bytes, limit);
      if (compression == Codec.NONE) {
        break;
      }
      if (layers == MAX_LAYERS) {
        throw error("above the limit of " + MAX_LAYERS + " layers of compression; unpack it first");
      }
      in = compression.decompress(rewind());
    }
    String foreign = Encodings.foreign(bytes, limit);
    if (foreign != null) {
      throw error(foreign + ", not DIMACS; unpack or convert it first");
    }
    Charset encoding = Encodings.of(bytes, limit);
    if (!encoding.equals(StandardCharsets.UTF_8)) {
      in = new Utf8Stream(rewind(), encoding);
    }
  }

  /** Returns the next character without taking it. */
  int peek() throws IOException {
    if (position == limit && !require(1)) {
      return END;
    }
    peekedLength = 1;
    int first = bytes[position];
    return first >= 0 ? first : peekBeyondAscii();
  }

  /** Takes the character that {@link #peek} gave. */
  void skip() {
    position += peekedLength;
  }

  /** Takes the line break that {@link #peek} gave: LF, CR, or CR and LF. */
  void skipLineBreak() throws IOException {
    line++;
    if (bytes[position++] == '\r' && peek() == '\n') {
      position++;
    }
  }

  /** Takes everything before the next line break. */
  void skipRestOfLine() throws IOException {
    do {
      skipInWindow();
    } while (position == limit && require(1));
  }

  /** Takes everything before the next line break, or stops when it has more than enough bytes. */
  void readLine(ByteArrayOutputStream rest, int enough) throws IOException {
    do {
      int start = position;
      skipInWindow();
      rest.write(bytes, start, position - start);
    } while (rest.size() <= enough && position == limit && require(1));
  }

  private void skipInWindow() {
    int at = position;
    while (at < limit && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    position = at;
  }

  /** Returns whether the input's name, less its compression, has this ending. */
  boolean isNamed(String ending) {
    return Codec.plainName(name).endsWith(ending);
  }

  String message(String cause) {
    return name + ": " + cause;
  }

  HardsatException error(String cause) {
    return new HardsatException(message(cause));
  }

  HardsatException errorOnLine(String cause) {
    return error("line " + line + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    SPARE.setRelease(slot, bytes);
    in.close();
  }

  private int peekBeyondAscii() throws IOException {
    require(3);
    int first = bytes[position] & 0xFF;
    if (first == 0xC2 && limit - position >= 2 && bytes[position + 1] == (byte) 0xA0) {
      peekedLength = 2;
      return ' ';
    }
    if ((first & 0xF0) == 0xE0
        && limit - position >= 3
        && (bytes[position + 1] & 0xC0) == 0x80
        && (bytes[position + 2] & 0xC0) == 0x80) {
      int code = (first & 15) << 12 | (bytes[position + 1] & 63) << 6 | (bytes[position + 2] & 63);
      int plain = Encodings.plain(code);
      if (plain != code && first != 0xE0) {
        peekedLength = 3;
        return plain;
      }
    }
    // A lone A0 is the no-break space of Latin-1.
    return first == 0xA0 ? ' ' : first;
  }

  /** Reads until that many bytes are in the window, and returns whether the input had them. */
  private boolean require(int count) throws IOException {
    while (limit - position < count && !ended) {
      System.arraycopy(bytes, position, bytes, 0, limit - position);
      limit -= position;
      position = 0;
      // FileInputStream takes native memory for each read above 8 KiB, so start below that.
      int read = in.read(bytes, limit, total < SIZE ? 8192 : SIZE - limit);
      ended = read < 0;
      limit += Math.max(read, 0);
      total += Math.max(read, 0);
      checkLimits();
    }
    return limit - position >= count;
  }

  private void checkLimits() {
    Deadline.none().check();
    if (progress != lastProgress) {
      lastProgress = progress;
      totalAtProgress = total;
    }
    if (total - totalAtProgress > MAX_GAP) {
      throw errorOnLine("above the limit of " + (MAX_GAP >> 20) + " MiB of text without a clause");
    }
    if (total > MAX_BYTES) {
      throw errorOnLine("above the limit of " + (MAX_BYTES >> 30) + " GiB of text");
    }
  }

  /** Empties the window, and returns the input from its first byte again. */
  private InputStream rewind() {
    InputStream head = new ByteArrayInputStream(Arrays.copyOf(bytes, limit));
    InputStream whole = new SequenceInputStream(head, in);
    limit = 0;
    total = 0;
    ended = false;
    return whole;
  }

  /** The caller's stream, which closing our decoders must leave open. */
  private static final class Borrowed extends InputStream {
    private final InputStream in;

    Borrowed(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      return in.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return in.read(into, offset, length);
    }
  }
}
