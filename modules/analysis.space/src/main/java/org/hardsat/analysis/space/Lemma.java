package org.hardsat.analysis.space;

/** A clause together with its derivation. */
final class Lemma {
  final int[] literals;
  final Derivation tree;

  Lemma(int[] literals, Derivation tree) {
    this.literals = literals;
    this.tree = tree;
  }

  static Lemma leaf(int clause, int[] literals) {
    return new Lemma(literals, new Derivation.Leaf(clause, literals));
  }
}
