package org.hardsat.cnf.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.internal.ClauseBuffer;

/**
 * Writes DIMACS CNF: comments, an exact header, and a clause a line. It buffers, so {@link #finish}
 * must follow the last clause. A failed write is an {@link UncheckedIOException}.
 */
public final class DimacsWriter implements ClauseSink {
  private final OutputStream out;
  private final List<String> comments;
  private final ClauseText text;
  private long missingClauses = -1;

  /** Creates a writer. Each line of each comment becomes a {@code c} line, in UTF-8. */
  public DimacsWriter(OutputStream out, List<String> comments) {
    this.out = out;
    this.comments = List.copyOf(comments);
    this.text =
        new ClauseText('\n') {
          @Override
          void emit(byte[] bytes, int count) {
            try {
              out.write(bytes, 0, count);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
  }

  /** Writes a whole formula, and flushes the stream but leaves it open. */
  public static void write(Formula formula, List<String> comments, OutputStream out) {
    DimacsWriter writer = new DimacsWriter(out, comments);
    formula.writeTo(writer);
    writer.finish();
  }

  @Override
  public void begin(int vars, int clauses) {
    StringBuilder head = new StringBuilder();
    for (String comment : comments) {
      appendComment(head, comment);
    }
    head.append("p cnf ").append(vars).append(' ').append(clauses).append('\n');
    byte[] bytes = head.toString().getBytes(StandardCharsets.UTF_8);
    text.emit(bytes, bytes.length);
    missingClauses = clauses;
  }

  @Override
  public void add(int[] buffer, int offset, int width) {
    if (width > ClauseBuffer.MAX_WIDTH) {
      throw new HardsatException(ClauseBuffer.TOO_WIDE + " could not be read back");
    }
    missingClauses--;
    text.append(buffer, offset, width);
  }

  /** Writes what is still buffered, and flushes the stream but leaves it open. */
  public void finish() {
    if (missingClauses != 0) {
      throw new IllegalStateException("the clauses written are not as many as were announced");
    }
    text.drain();
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Nothing that any reader takes for the end of a line or of the file gets through. */
  private static void appendComment(StringBuilder head, String comment) {
    head.append(comment.isEmpty() ? "c" : "c ");
    for (char c : comment.replace("\r\n", "\n").toCharArray()) {
      if (c == '\n' || c == '\r') {
        head.append("\nc ");
      } else {
        head.append(Character.isISOControl(c) || c == 0x2028 || c == 0x2029 ? ' ' : c);
      }
    }
    head.append('\n');
  }
}
