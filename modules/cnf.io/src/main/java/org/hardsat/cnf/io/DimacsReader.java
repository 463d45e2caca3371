package org.hardsat.cnf.io;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.internal.Encodings;
import org.hardsat.cnf.io.internal.CommentSink;
import org.hardsat.cnf.io.internal.UndecodableException;

/**
 * Reads DIMACS CNF, plain or compressed. It reads whatever has one meaning, and otherwise throws a
 * {@link HardsatException} that names the file, the line and the cause.
 *
 * <p>A reader holds only its settings, so threads may share one. An interrupt ends reading.
 */
public final class DimacsReader {
  /** The size of a formula as it was found, which its header may have understated. */
  public record Size(int vars, int clauses) {}

  private final boolean lenient;
  private final Consumer<String> warnings;

  /** Creates a reader that refuses cut-off files and drops its warnings. */
  public DimacsReader() {
    this(false, warning -> {});
  }

  /**
   * Creates a reader.
   *
   * @param lenient whether to read a file with fewer clauses than its header declares
   * @param warnings takes each warning: one line that starts with the file's name
   */
  public DimacsReader(boolean lenient, Consumer<String> warnings) {
    this.lenient = lenient;
    this.warnings = warnings;
  }

  /** Reads a file, with its annotations. */
  public Formula read(Path file) {
    String name = file.toString();
    try (InputStream in = open(file, name)) {
      return read(in, name);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
  public Formula read(InputStream in, String name) {
    Formula.Builder builder = Formula.builder(0);
    Annotations annotations = parse(in, name, builder, true).annotations();
    return builder.build().annotated(annotations);
  }

  /**
   * Sends a file's clauses to a sink as they are read. The size that the sink is told first is only
   * the header's, or zero without one; the true size is returned. Annotations are left out.
   */
  public Size read(Path file, ClauseSink sink) {
    String name = file.toString();
    try (InputStream in = open(file, name)) {
      return read(in, name, sink);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Does as {@link #read(Path, ClauseSink)} on a stream, and leaves it open. */
  public Size read(InputStream in, String name, ClauseSink sink) {
    DimacsParser parser = parse(in, name, sink, sink instanceof CommentSink);
    if (sink instanceof CommentSink) {
      sink.annotate(parser.annotations());
    }
    return parser.size();
  }

  private DimacsParser parse(InputStream in, String name, ClauseSink sink, boolean annotated) {
    try (TextWindow text = new TextWindow(in, name)) {
      DimacsParser parser = new DimacsParser(text, sink, annotated, lenient, warnings);
      parser.parse();
      return parser;
    } catch (IOException e) {
      // An interrupt closes a channel, which is no fault of the file.
      Deadline.none().check();
      throw failure(name, e);
    }
  }

  private static InputStream open(Path file, String name) throws IOException {
    // FileInputStream opens faster than a channel, but knows only names that decode as text.
    if (file.getFileSystem().equals(FileSystems.getDefault())
        && name.indexOf(Encodings.UNDECODED) < 0) {
      try {
        return new FileInputStream(name);
      } catch (FileNotFoundException e) {
        if (Files.isDirectory(file)) {
          throw new HardsatException(name + ": a folder, not a file; name a formula in it", e);
        }
      }
    }
    return Files.newInputStream(file);
  }

  private static HardsatException failure(String name, IOException e) {
    String cause;
    if (e instanceof NoSuchFileException) {
      cause = "no such file; check the path";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied; make the file readable";
    } else if (e instanceof EOFException) {
      cause = "the compressed data ends early; copy or download the file again";
    } else if (e instanceof UndecodableException) {
      cause = String.valueOf(e.getMessage());
    } else if (e instanceof FileSystemException problem) {
      cause = "cannot be read (" + problem.getReason() + "); check the path";
    } else {
      cause = "cannot be read (" + e.getMessage() + "); check that the file is not damaged";
    }
    return new HardsatException(name + ": " + cause, e);
  }
}
