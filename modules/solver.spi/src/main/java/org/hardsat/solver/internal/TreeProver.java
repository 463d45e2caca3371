package org.hardsat.solver.internal;

import org.hardsat.solver.Query;

/**
 * The capability of a session to refute a query by the tree of its search: decisions only, with a
 * conflict by unit propagation at each leaf.
 *
 * <p>A tree is written in preorder. A leaf is 0. Any other node is a literal, then the subtree in
 * which it is true, then the subtree in which it is false. No variable is decided twice on a path,
 * but a decision may be on a literal that propagation has set, and the conflict may come above its
 * leaf.
 */
public interface TreeProver {
  /** Returns whether a tree is the proof to ask for, if this query has no model, and not CDCL's. */
  boolean prefersTree(Query query);

  /**
   * Writes a tree that refutes the query, whose budget is ignored. The tree is the same on any
   * number of threads, and is handed over on the calling one, a piece at a time.
   *
   * @return false if the query has a model; what was written is then of no use
   * @throws org.hardsat.cnf.DeadlineException once the session's deadline has expired
   */
  boolean refute(Query query, Nodes tree);

  /** Takes the nodes of a tree. */
  @FunctionalInterface
  interface Nodes {
    /** Takes the next ones, which are the start of the buffer. The caller may then reuse it. */
    void add(int[] buffer, int count);
  }
}
