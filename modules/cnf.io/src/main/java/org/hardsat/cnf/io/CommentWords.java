package org.hardsat.cnf.io;

import org.hardsat.cnf.internal.Encodings;

/** The words of a comment in turn, with the blanks and dashes that a clause may have. */
final class CommentWords {
  /** What {@link #nextNumber} gives for anything but a whole number that fits an int. */
  static final int NOT_A_NUMBER = Integer.MIN_VALUE;

  private final String text;
  private int at;

  CommentWords(String text) {
    this.text = text;
  }

  /** Returns the next word, which is empty at the end. */
  String next() {
    StringBuilder word = new StringBuilder();
    for (skipBlanks(); at < text.length() && !isBlank(text.charAt(at)); at++) {
      word.append((char) Encodings.plain(text.charAt(at)));
    }
    return word.toString();
  }

  /** Takes the next word if it is this one, in either case. */
  boolean take(String word) {
    int start = at;
    if (next().equalsIgnoreCase(word)) {
      return true;
    }
    at = start;
    return false;
  }

  int nextNumber() {
    return number(next());
  }

  boolean hasNext() {
    skipBlanks();
    return at < text.length();
  }

  /** Takes the 0 that ends a line, if there is one, and returns whether only a remark is left. */
  boolean end() {
    take("0");
    return !hasNext() || Token.startsComment(text.charAt(at));
  }

  /** Returns all that is left as it was typed, less the blanks around it. */
  String rest() {
    skipBlanks();
    int end = text.length();
    while (end > at && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(at, end);
  }

  static int number(String word) {
    int first = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
    long value = 0;
    for (int i = first; i < word.length(); i++) {
      char digit = word.charAt(i);
      value = 10 * value + digit - '0';
      if (digit < '0' || digit > '9' || value > Integer.MAX_VALUE) {
        return NOT_A_NUMBER;
      }
    }
    return word.length() == first ? NOT_A_NUMBER : (int) (word.startsWith("-") ? -value : value);
  }

  /** Returns a word as a message may show it: short, and with no control character. */
  static String shown(String word) {
    String start = word.substring(0, Math.min(word.length(), 24));
    return start.replaceAll("[\\p{C}\\p{Z}]", "?") + (word.length() > 24 ? "..." : "");
  }

  private void skipBlanks() {
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
  }

  private static boolean isBlank(char c) {
    return Character.isISOControl(c) || Character.isSpaceChar(c) || Encodings.plain(c) == ' ';
  }
}
