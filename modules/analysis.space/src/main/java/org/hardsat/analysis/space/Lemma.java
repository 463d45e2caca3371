package org.hardsat.analysis.space;

/** A clause together with its derivation. */
final class Lemma {
  final int[] literals;
  final Tree tree;

  Lemma(int[] literals, Tree tree) {
    this.literals = literals;
    this.tree = tree;
  }

  static Lemma leaf(int clause, int[] literals) {
    return new Lemma(literals, new Tree.Leaf(clause, literals));
  }
}
