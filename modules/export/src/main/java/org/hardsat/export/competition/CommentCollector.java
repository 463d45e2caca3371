package org.hardsat.export.competition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.io.internal.AnnotationComments;
import org.hardsat.cnf.io.internal.CommentSink;

/**
 * Gathers a file's comments while its clauses pass on to another sink. The competition allows
 * comments only before the header, so later ones move there.
 */
final class CommentCollector implements CommentSink {
  /** The projections and weights of model counters. */
  private static final Pattern COUNTING =
      Pattern.compile("\\s*(p\\s+(show|weight)|ind)\\s+-?[0-9]");

  /** CaDiCaL obeys such a comment if it stands before the header. */
  private static final Pattern OPTION = Pattern.compile("\\s*--[a-z]");

  /** The lines that {@link AnnotationComments} writes, but for names, and their older forms. */
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "(?i)\\h*(p\\h+(show|weight|group|negated)(\\h|$)|ind\\h+[-+]?[0-9]+(\\h|$)|t\\h+p?w?mc\\h*$|"
              + AnnotationComments.NAMES_HEADING
              + "\\h*$)");

  private static final Pattern NAME = Pattern.compile("\\h*0*[1-9][0-9]*\\$?\\h+\\H");

  private final ClauseSink clauses;
  private final boolean bare;
  private final List<String> kept = new ArrayList<>();
  private Annotations annotations = Annotations.none();
  private boolean begun;
  private boolean counting;
  private long moved;
  private long options;

  /** Creates a sink that keeps no comment if it is {@code bare}. */
  CommentCollector(ClauseSink clauses, boolean bare) {
    this.clauses = clauses;
    this.bare = bare;
  }

  @Override
  public void annotate(Annotations annotations) {
    this.annotations = annotations;
  }

  @Override
  public void begin(int vars, int count) {
    begun = true;
    clauses.begin(vars, count);
  }

  @Override
  public void add(int[] buffer, int offset, int width) {
    clauses.add(buffer, offset, width);
  }

  @Override
  public void comment(String text) {
    if (bare) {
      counting |= COUNTING.matcher(text).lookingAt();
    } else if (begun && OPTION.matcher(text).lookingAt()) {
      options++;
    } else {
      kept.add(text.replace("\uFEFF", ""));
      moved += begun ? 1 : 0;
    }
  }

  Annotations annotations() {
    return annotations;
  }

  /** Returns whether a comment that is kept may speak of variables, and is no annotation. */
  boolean hasProse() {
    return kept.stream().anyMatch(comment -> !isAnnotation(comment));
  }

  /**
   * Returns the comments of the formula as it is written. They are the file's own, unless those
   * would not give these annotations; then the lines of annotations are written anew.
   */
  List<String> kept(Annotations written, int clauses) {
    // Groups may have been labels, and a name in another encoding is whole only as an annotation.
    boolean same =
        written.equals(annotations)
            && !written.hasGroups()
            && kept.stream()
                .noneMatch(comment -> comment.contains("\uFFFD") && isAnnotation(comment));
    if (bare || same) {
      return kept;
    }
    List<String> comments = new ArrayList<>(kept);
    comments.removeIf(this::isAnnotation);
    comments.addAll(AnnotationComments.all(written, clauses));
    return comments;
  }

  private boolean isAnnotation(String comment) {
    return !annotations.isEmpty()
        && (ANNOTATION.matcher(comment).lookingAt()
            || (!annotations.names().isEmpty() && NAME.matcher(comment).lookingAt()));
  }

  /** Tells of what was moved, and of what was dropped though it may matter. */
  void warn(Consumer<String> warnings) {
    if (moved > 0) {
      warnings.accept("comments moved above the header, their only allowed place: " + moved);
    }
    if (options > 0) {
      warnings.accept(
          "comments dropped, as above the header CaDiCaL would take them for options: " + options);
    }
    if (counting) {
      warnings.accept(
          "--bare drops its projection or weights, which changes what a counter counts");
    }
    if (bare && !annotations.names().isEmpty()) {
      warnings.accept("--bare drops the names of its variables");
    }
    if (bare && annotations.hasGroups()) {
      warnings.accept("--bare drops its groups");
    }
  }
}
