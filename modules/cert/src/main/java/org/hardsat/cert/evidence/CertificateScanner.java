package org.hardsat.cert.evidence;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.internal.ClauseBuffer;

/** Reads the words, numbers, clauses and assignments of a certificate, a line at a time. */
final class CertificateScanner {
  /** A line that is not in the format, after which nothing more is read. */
  static final class SyntaxException extends Exception {
    private static final long serialVersionUID = 1;

    SyntaxException(String message) {
      super(message);
    }
  }

  private static final int END = -1;
  private static final int MAX_WORD = 32;

  private final InputStream in;
  private final byte[] buffer = new byte[8192];
  private final ClauseBuffer clause = new ClauseBuffer();
  private int position;
  private int limit;
  private long line = 1;

  CertificateScanner(InputStream in) {
    this.in = in;
  }

  /** Moves to the next line that is not blank, and returns false if there is none. */
  boolean nextLine() throws IOException {
    Deadline.none().check();
    for (; skipBlanks() == '\n'; position++) {
      line++;
    }
    return peek() != END;
  }

  /** Moves to the start of the line after this one. */
  void skipThrough(long last) throws IOException {
    for (int next = peek(); next != END && line <= last; next = peek()) {
      position++;
      line += next == '\n' ? 1 : 0;
    }
  }

  boolean atEndOfLine() throws IOException {
    return skipBlanks() == '\n' || peek() == END;
  }

  void endLine() throws IOException, SyntaxException {
    if (!atEndOfLine()) {
      throw error("more text than this kind of line has");
    }
  }

  /** Reads a word, which is empty if a number or the end of the line is next. */
  String word() throws IOException {
    int next = skipBlanks();
    if (next < 'a') {
      return "";
    }
    StringBuilder word = new StringBuilder();
    for (; next > ' ' && word.length() < MAX_WORD; next = peek()) {
      word.append((char) next);
      position++;
    }
    return word.toString();
  }

  /** Reads a whole number within bounds, which are included. */
  int number(int low, int high) throws IOException, SyntaxException {
    boolean negative = skipBlanks() == '-';
    position += negative ? 1 : 0;
    boolean zeroFirst = peek() == '0';
    long value = 0;
    int digits = 0;
    for (int next = peek(); next >= '0' && next <= '9' && digits <= 10; next = peek()) {
      value = 10 * value + next - '0';
      digits++;
      position++;
    }
    value = negative ? -value : value;
    boolean plain = zeroFirst ? digits == 1 && !negative : digits > 0;
    if (!plain || peek() > ' ' || value < low || value > high) {
      throw error("expected a number from " + low + " to " + high);
    }
    return (int) value;
  }

  /** Reads a node of a tree, on this line or a later one: a literal, or 0 for a leaf. */
  int node(int vars) throws IOException, SyntaxException {
    if (!nextLine() || peek() >= 'a') {
      throw error("the tree is cut short");
    }
    return number(-vars, vars);
  }

  /** Reads the number of a clause, which counts from 1, and returns its index from 0. */
  int clauseOf(Formula formula) throws IOException, SyntaxException {
    return number(1, formula.clauses()) - 1;
  }

  /** Reads literals of variables up to {@code vars}, and the 0 after them. */
  int[] literals(int vars) throws IOException, SyntaxException {
    clause.width = 0;
    for (int literal = number(-vars, vars); literal != 0; literal = number(-vars, vars)) {
      if (!clause.add(literal)) {
        throw error(ClauseBuffer.TOO_WIDE);
      }
    }
    if (!clause.end()) {
      throw error(ClauseBuffer.TOO_WIDE);
    }
    return Arrays.copyOf(clause.literals, clause.width);
  }

  /** Reads a 0 or 1 for each variable. Memory grows only with the digits that are there. */
  Assignment assignment(int vars) throws IOException, SyntaxException {
    skipBlanks();
    long[] words = new long[2];
    for (int v = 1; v <= vars; v++) {
      int digit = peek() - '0';
      if ((digit & ~1) != 0) {
        throw error("expected a 0 or 1 for each of " + vars + " variables");
      } else if (v >>> 6 == words.length) {
        words = Arrays.copyOf(words, 2 * words.length);
      }
      words[v >>> 6] |= (long) digit << v;
      position++;
    }
    return Assignment.fromWords(vars, words, 0);
  }

  long line() {
    return line;
  }

  static String onLine(long line, String cause) {
    return "line " + line + " of the certificate: " + cause;
  }

  SyntaxException error(String cause) {
    return new SyntaxException(onLine(line, cause));
  }

  private int skipBlanks() throws IOException {
    int next = peek();
    for (; next == ' ' || next == '\t' || next == '\r'; next = peek()) {
      position++;
    }
    return next;
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = in.readNBytes(buffer, 0, buffer.length);
      if (limit == 0) {
        return END;
      }
    }
    return buffer[position] & 0xFF;
  }
}
