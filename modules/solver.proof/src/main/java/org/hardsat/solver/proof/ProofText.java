package org.hardsat.solver.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import org.hardsat.cnf.Assignment;
import org.hardsat.solver.Prover;
import org.jspecify.annotations.Nullable;

/** Buffered lines of words, numbers and assignments. As steps of a proof, they are text DRAT. */
final class ProofText implements Prover.Steps {
  private static final int LONGEST_NUMBER = 12;

  /** Up to this many variables all are spelled out, which a checker takes 64 lines at a time. */
  private static final int FEW_VARS = 256;

  /** To follow changes, a checker keeps a table by variable, though few may be in a clause. */
  private static final int MOST_VARS = 1 << 22;

  /** About the bytes that a literal takes. */
  private static final int BITS_A_CHANGE = 6;

  /** Well within the widest clause that a checker reads. */
  private static final int MOST_CHANGES = 1 << 16;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 15];
  private int length;
  private boolean lineBegun;

  /** The true variables of the last assignment, if the next may be given by its changes. */
  private @Nullable BitSet last;

  ProofText(OutputStream out) {
    this.out = out;
  }

  @Override
  public void add(int[] literals, int offset, int width) {
    for (int i = 0; i < width; i++) {
      number(literals[offset + i]);
    }
    number(0).endLine();
  }

  @Override
  public void delete(int[] literals, int offset, int width) {
    word("d").add(literals, offset, width);
  }

  /** Ends the line with literals and a 0. */
  void clause(int[] literals) {
    add(literals, 0, literals.length);
  }

  /** Ends the line with the changes from the last assignment, or a 0 or 1 for each variable. */
  void assignment(Assignment assignment) {
    BitSet changed = last;
    boolean byChanges = assignment.vars() > FEW_VARS && assignment.vars() <= MOST_VARS;
    last = byChanges ? BitSet.valueOf(assignment.words()) : null;
    if (changed != null && last != null) {
      changed.xor(last);
      if (changed.cardinality() <= Math.min(MOST_CHANGES, assignment.vars() / BITS_A_CHANGE)) {
        word("with");
        for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
          number(assignment.isTrue(v) ? v : -v);
        }
        number(0).endLine();
        return;
      }
    }
    separate();
    for (int v = 1; v <= assignment.vars(); v++) {
      put(assignment.isTrue(v) ? '1' : '0');
    }
    endLine();
  }

  ProofText word(String word) {
    separate();
    for (int i = 0; i < word.length(); i++) {
      put(word.charAt(i));
    }
    return this;
  }

  ProofText number(int number) {
    separate();
    if (length > buffer.length - LONGEST_NUMBER) {
      flush();
    }
    buffer[length] = '-';
    length += number >>> 31;
    int rest = Math.abs(number);
    for (long bound = 10; bound <= rest; bound *= 10) {
      length++;
    }
    int at = length++;
    do {
      buffer[at--] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    return this;
  }

  void endLine() {
    put('\n');
    lineBegun = false;
  }

  void flush() {
    try {
      out.write(buffer, 0, length);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    length = 0;
  }

  private void separate() {
    if (lineBegun) {
      put(' ');
    }
    lineBegun = true;
  }

  private void put(char c) {
    if (length == buffer.length) {
      flush();
    }
    buffer[length++] = (byte) c;
  }
}
