package org.hardsat.cnf.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.hardsat.cnf.internal.Encodings;

/** The latest run of characters between blanks, read one character at a time. */
final class Token {
  /** The most characters in a token. */
  static final int MAX_LENGTH = 64;

  /** What {@link #number} gives for anything but a whole number. */
  static final long NOT_A_NUMBER = Long.MIN_VALUE;

  private static final long HUGE = 1L << 40;

  private final TextWindow text;
  private final byte[] chars = new byte[MAX_LENGTH];
  private int length;
  private boolean tooLong;

  Token(TextWindow text) {
    this.text = text;
  }

  /** Skips blanks, and returns the character after them. */
  int skipBlanks() throws IOException {
    int next = text.peek();
    while (isBlank(next)) {
      text.skip();
      next = text.peek();
    }
    return next;
  }

  /** Reads the next token of this line, which is empty at the line's end. */
  void read() throws IOException {
    length = 0;
    tooLong = false;
    for (int next = skipBlanks(); !isBlank(next) && !endsLine(next); next = text.peek()) {
      if (length == MAX_LENGTH) {
        tooLong = true;
        return;
      }
      chars[length++] = (byte) next;
      text.skip();
    }
  }

  boolean tooLong() {
    return tooLong;
  }

  /** Returns whether this is a word, given in lower case, in either case. */
  boolean is(String word) {
    boolean same = length == word.length();
    for (int i = 0; same && i < length; i++) {
      same = Character.toLowerCase(chars[i]) == word.charAt(i);
    }
    return same;
  }

  boolean startsWith(char first) {
    return length > 0 && chars[0] == first;
  }

  /** Returns the value, held at a size beyond every limit. A signed zero has no one meaning. */
  long number() {
    int first = length > 0 && (chars[0] == '-' || chars[0] == '+') ? 1 : 0;
    long value = 0;
    for (int i = first; i < length; i++) {
      if (chars[i] < '0' || chars[i] > '9') {
        return NOT_A_NUMBER;
      }
      value = Math.min(HUGE, 10 * value + chars[i] - '0');
    }
    if (tooLong || length == first || (first == 1 && value == 0)) {
      return NOT_A_NUMBER;
    }
    return chars[0] == '-' ? -value : value;
  }

  /** Returns the token as a message may show it: short, and with no control character. */
  String shown() {
    String shown = new String(chars, 0, Math.min(length, 24), StandardCharsets.UTF_8);
    return shown.replaceAll("[\\p{C}\\p{Z}]", "?") + (length > 24 ? "..." : "");
  }

  static boolean endsLine(int next) {
    return next == '\n' || next == '\r' || next == TextWindow.END || next == Encodings.DOS_END;
  }

  static boolean startsComment(int next) {
    return next == 'c' || next == 'C' || next == '#';
  }

  static boolean isBlank(int next) {
    return next == ' ' || next == '\t' || next == '\f' || next == 0x0B;
  }
}
