package org.hardsat.cnf.io.internal;

import org.hardsat.cnf.ClauseSink;

/**
 * A sink to which a reader sends the comments too, each in its place among the other calls. It gets
 * the annotations last, when they are known.
 */
public interface CommentSink extends ClauseSink {
  /** Takes the rest of a line after the mark of a comment, less one blank that follows the mark. */
  void comment(String text);
}
