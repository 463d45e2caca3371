package org.hardsat.cnf;

/** Takes a formula one clause at a time, so that it need never be whole in memory. */
public interface ClauseSink {
  /** Takes the annotations of a formula that has some, before {@link #begin}. */
  default void annotate(Annotations annotations) {}

  /** Announces the exact size of the formula, once, before its first clause. */
  void begin(int vars, int clauses);

  /** Takes the next clause. The caller may reuse the buffer afterwards. */
  void add(int[] buffer, int offset, int width);
}
