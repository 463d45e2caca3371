package org.hardsat.workbench.fuzz.drat;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Reads the steps of a DRAT proof, in text or in drat-trim's binary form. */
final class DratReader {
  /** A proof that cannot be read. The message says where. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    Malformed(String message) {
      super(message);
    }
  }

  private static final int LONGEST_WORD = 20;

  private final byte[] bytes;
  private final boolean binary;
  private int at;

  /** The number of the step just read, from 1. */
  int step;

  boolean deletes;
  int[] clause = new int[0];

  DratReader(byte[] bytes) {
    this.bytes = bytes;
    // Every binary step ends in a zero byte, which no text has.
    binary = IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] == 0);
  }

  /** Reads a step, unless the proof has ended. */
  boolean next() throws Malformed {
    if (!binary) {
      skipBlanksAndComments();
    }
    if (at == bytes.length) {
      return false;
    }
    step++;
    deletes = bytes[at] == 'd';
    if (binary && !deletes && bytes[at] != 'a') {
      throw new Malformed("step " + step + " starts with neither a nor d");
    }
    at += binary || deletes ? 1 : 0;
    IntStream.Builder literals = IntStream.builder();
    for (int literal = literal(); literal != 0; literal = literal()) {
      literals.add(literal);
    }
    clause = literals.build().toArray();
    return true;
  }

  private int literal() throws Malformed {
    return binary ? binaryLiteral() : textLiteral();
  }

  private int binaryLiteral() throws Malformed {
    long code = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      checkNotEnded();
      code |= (bytes[at] & 0x7fL) << shift;
      if (bytes[at++] >= 0) {
        if (code == 1 || code >> 32 != 0) {
          break;
        }
        return (int) ((code & 1) == 0 ? code >> 1 : -(code >> 1));
      }
    }
    throw new Malformed("step " + step + " has a number that is no literal");
  }

  private int textLiteral() throws Malformed {
    skipBlanksAndComments();
    checkNotEnded();
    int start = at;
    while (at < bytes.length && !isBlank(bytes[at]) && at - start < LONGEST_WORD) {
      at++;
    }
    String word = new String(bytes, start, at - start, StandardCharsets.US_ASCII);
    try {
      return -Math.negateExact(Integer.parseInt(word));
    } catch (NumberFormatException | ArithmeticException e) {
      throw new Malformed(
          "step " + step + " has '" + word.replaceAll("[^!-~]", "?") + "' as a literal");
    }
  }

  /** PicoSAT starts its RUP proofs with a line of {@code %}. */
  private void skipBlanksAndComments() {
    boolean inComment = false;
    for (; at < bytes.length; at++) {
      inComment = bytes[at] != '\n' && (inComment || bytes[at] == 'c' || bytes[at] == '%');
      if (!inComment && !isBlank(bytes[at])) {
        return;
      }
    }
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\n' || b == '\t' || b == '\r';
  }

  private void checkNotEnded() throws Malformed {
    if (at == bytes.length) {
      throw new Malformed("step " + step + " is cut off");
    }
  }
}
