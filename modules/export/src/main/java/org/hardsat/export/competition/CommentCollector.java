package org.hardsat.export.competition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hardsat.cnf.ClauseSink;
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

  private final ClauseSink clauses;
  private final boolean bare;
  private final List<String> kept = new ArrayList<>();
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

  List<String> kept() {
    return kept;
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
  }
}
