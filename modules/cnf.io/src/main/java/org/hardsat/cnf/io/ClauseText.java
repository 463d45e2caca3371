package org.hardsat.cnf.io;

/** Turns clauses into decimal text in a buffer, with one store for all digits of a literal. */
abstract class ClauseText {
  /** Room for a sign, ten digits, a blank, the clause's end, and a store that overshoots. */
  private static final int ROOM = 24;

  private static final int MAX_BUFFER = 1 << 16;

  private static final long ZEROS_THEN_BLANK = 0x2030303030303030L;

  /** The three digits of each number below 1,000, as values, the first in the lowest byte. */
  private static final int[] DIGITS = new int[1000];

  static {
    for (int i = 1; i < DIGITS.length; i++) {
      DIGITS[i] = (DIGITS[i / 10] >>> 8) | ((i % 10) << 16);
    }
  }

  private final long ending;
  private byte[] buffer = new byte[1 << 12];
  private int length;

  /** Creates an empty text in which {@code separator} follows the 0 of each clause. */
  ClauseText(char separator) {
    ending = '0' | (separator << 8);
  }

  /** Takes the text so far, which is never empty. */
  abstract void emit(byte[] bytes, int count);

  final void append(int[] literals, int offset, int width) {
    int at = length;
    for (int i = 0; i < width; i++) {
      at = makeRoom(at);
      at = put(buffer, at, literals[offset + i]);
    }
    at = makeRoom(at);
    Words.set(buffer, at, ending);
    length = at + 2;
  }

  /** Starts a clause with the label of its group. */
  final void label(int group) {
    int at = makeRoom(length);
    buffer[at] = '{';
    at = group == 0 ? putZero(at + 1) : put(buffer, at + 1, group);
    buffer[at - 1] = '}';
    buffer[at] = ' ';
    length = at + 1;
  }

  private int putZero(int at) {
    buffer[at] = '0';
    return at + 2;
  }

  /** Emits what the buffer holds. */
  final void drain() {
    if (length > 0) {
      emit(buffer, length);
      length = 0;
    }
  }

  private int makeRoom(int at) {
    if (at <= buffer.length - ROOM) {
      return at;
    }
    emit(buffer, at);
    // Most formulas are small, so the buffer grows only once it has been filled.
    buffer = buffer.length < MAX_BUFFER ? new byte[4 * buffer.length] : buffer;
    return 0;
  }

  /** Up to six digits fit in one word with their sign and blank. */
  private static int put(byte[] bytes, int at, int literal) {
    int variable = Math.abs(literal);
    if (variable >= 1_000_000) {
      return putLong(bytes, at, literal);
    }
    int high = variable / 1000;
    long digits = ((long) DIGITS[high] << 8) | ((long) DIGITS[variable - 1000 * high] << 32);
    int skippedBits = (Long.numberOfTrailingZeros(digits) & 56) - ((literal >> 31) & 8);
    // For a negative literal one leading 0 is left, and is lowered to a minus sign.
    long text = ((digits | ZEROS_THEN_BLANK) >>> skippedBits) - ((literal >> 31) & ('0' - '-'));
    Words.set(bytes, at, text);
    return at + 8 - (skippedBits >>> 3);
  }

  /** The millions go first, and the other six digits overwrite the blank after them. */
  private static int putLong(byte[] bytes, int start, int literal) {
    int at = put(bytes, start, literal / 1_000_000) - 1;
    int rest = Math.abs(literal % 1_000_000);
    long digits = DIGITS[rest / 1000] | ((long) DIGITS[rest % 1000] << 24);
    Words.set(bytes, at, digits | (ZEROS_THEN_BLANK >>> 8));
    return at + 7;
  }
}
