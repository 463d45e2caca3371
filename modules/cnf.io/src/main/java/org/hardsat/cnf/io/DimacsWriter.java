package org.hardsat.cnf.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.internal.ClauseBuffer;
import org.hardsat.cnf.io.internal.AnnotationComments;

/**
 * Writes DIMACS CNF: comments, an exact header, and a clause a line. Annotations become comments
 * around the header. It buffers, so {@link #finish} must follow the last clause. A failed write is
 * an {@link UncheckedIOException}.
 */
public final class DimacsWriter implements ClauseSink {
  private final OutputStream out;
  private final List<String> comments;
  private final ClauseText text;
  private final boolean labelsGroups;
  private Annotations annotations = Annotations.none();
  private boolean labelled;
  private long announced = -1;
  private int written;

  /** Creates a writer. Each line of each comment becomes a {@code c} line, in UTF-8. */
  public DimacsWriter(OutputStream out, List<String> comments) {
    this(out, comments, false);
  }

  /** Returns a writer that writes a formula with groups as {@code p gcnf}, and any other as CNF. */
  public static DimacsWriter labellingGroups(OutputStream out, List<String> comments) {
    return new DimacsWriter(out, comments, true);
  }

  private DimacsWriter(OutputStream out, List<String> comments, boolean labelsGroups) {
    this.labelsGroups = labelsGroups;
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
  public void annotate(Annotations annotations) {
    this.annotations = annotations;
  }

  @Override
  public void begin(int vars, int clauses) {
    StringBuilder head = new StringBuilder();
    for (String comment : comments) {
      appendComment(head, comment);
    }
    labelled = labelsGroups && annotations.hasGroups();
    String header = (labelled ? "p gcnf " : "p cnf ") + vars + " " + clauses;
    if (annotations.isEmpty()) {
      head.append(header).append('\n');
    } else {
      appendAnnotated(head, header, clauses);
    }
    byte[] bytes = head.toString().getBytes(StandardCharsets.UTF_8);
    if (bytes.length > TextWindow.MAX_GAP) {
      throw new HardsatException(
          "comments above the limit of "
              + (TextWindow.MAX_GAP >> 20)
              + " MiB could not be read back; leave them out with Output.bare()");
    }
    text.emit(bytes, bytes.length);
    announced = clauses;
  }

  private void appendAnnotated(StringBuilder head, String header, int clauses) {
    AnnotationComments.aboveHeader(annotations).forEach(line -> appendComment(head, line));
    head.append(header);
    if (labelled) {
      head.append(' ').append(IntStream.range(0, clauses).map(annotations::group).max().orElse(0));
    }
    head.append('\n');
    AnnotationComments.belowHeader(annotations).forEach(line -> appendComment(head, line));
    if (!labelled) {
      AnnotationComments.groups(annotations, clauses).forEach(line -> appendComment(head, line));
    }
  }

  @Override
  public void add(int[] buffer, int offset, int width) {
    if (width > ClauseBuffer.MAX_WIDTH) {
      throw new HardsatException(ClauseBuffer.TOO_WIDE + " could not be read back");
    }
    if (labelled) {
      text.label(annotations.group(written));
    }
    written++;
    text.append(buffer, offset, width);
  }

  /** Writes what is still buffered, and flushes the stream but leaves it open. */
  public void finish() {
    if (written != announced) {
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
