package org.hardsat.solver.proof;

import org.hardsat.solver.internal.TreeProver;

/** Writes a lemma and its tree into a certificate. A tree of one leaf makes a plain lemma. */
final class TreeText implements TreeProver.Nodes {
  private static final int NODES_PER_LINE = 32;

  private final int[] lemma;
  private final ProofText text;
  private long nodes;
  private long subtreesToCome = 1;

  TreeText(int[] lemma, ProofText text) {
    this.lemma = lemma;
    this.text = text;
  }

  @Override
  public void add(int[] buffer, int count) {
    for (int i = 0; i < count; i++) {
      if (nodes == 0 && buffer[i] == 0) {
        text.clause(lemma);
        return;
      } else if (nodes == 0) {
        text.word("tree").clause(lemma);
      }
      text.number(buffer[i]);
      subtreesToCome += buffer[i] == 0 ? -1 : 1;
      if (++nodes % NODES_PER_LINE == 0 || subtreesToCome == 0) {
        text.endLine();
      }
    }
  }
}
