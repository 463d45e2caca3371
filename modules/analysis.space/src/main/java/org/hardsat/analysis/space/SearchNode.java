package org.hardsat.analysis.space;

import org.hardsat.analysis.space.lookahead.FailedLiterals;
import org.hardsat.analysis.space.lookahead.LiteralWeights;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;
import org.jspecify.annotations.Nullable;

/**
 * The current node of a search for a tree-like refutation, and the inferences made at it.
 *
 * <p>Every method that assigns returns the conflict that it met, a lemma whose literals are all
 * false, or null if it met none.
 *
 * <p>With {@code blocking}, the formula also has the negation of every partial assignment that
 * satisfies it: the formula of variant b. Those clauses are made only when they are needed.
 */
final class SearchNode {
  final Propagator trail;
  final LiteralWeights weights;
  final boolean blocking;

  private final Resolver resolver;
  private final FailedLiterals failedLiterals;

  /** Unwinds a search for a refutation that has come upon a model. */
  static final class Satisfiable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Satisfiable() {
      super(null, null, false, false);
    }
  }

  SearchNode(Propagator trail, boolean blocking, boolean keepTrees) {
    this.trail = trail;
    this.blocking = blocking;
    ResidualFormula open = new ResidualFormula(trail);
    weights = new LiteralWeights(trail, open);
    resolver = new Resolver(trail, keepTrees);
    failedLiterals = FailedLiterals.of(trail, open);
  }

  /** Goes back to the root, and propagates the formula's units. */
  @Nullable Lemma restart() {
    trail.undo(0);
    return trail.start() ? block() : resolver.conflict();
  }

  /** Assumes a free literal. */
  @Nullable Lemma decide(int literal) {
    return trail.assign(literal, Propagator.DECIDED) ? block() : resolver.conflict();
  }

  /** Applies the failed literal rule to the formula's own clauses. */
  @Nullable Lemma probe() {
    return failedLiterals.close() ? null : resolver.conflict();
  }

  /**
   * Takes back the decision at a mark, which led to a conflict, and assigns its negation. If the
   * conflict did not need the decision, it is a conflict here too.
   */
  @Nullable Lemma reverse(Lemma conflict, int mark) {
    int negation = trail.literal(mark) ^ 1;
    Lemma lemma = resolver.resolve(conflict, mark);
    if (!Literals.contains(lemma.literals, negation)) {
      return lemma;
    }
    return resolver.assign(negation, lemma) ? block() : resolver.conflict();
  }

  /** Returns the refutation that a conflict with no decision left completes. */
  Derivation refutation(Lemma conflict) {
    Lemma empty = resolver.resolve(conflict, 0);
    if (empty.literals.length != 0) {
      throw new IllegalStateException("a refutation does not end in the empty clause");
    }
    return empty.tree;
  }

  /** Propagates the blocking clauses: a literal that would satisfy every open clause is false. */
  @Nullable Lemma block() {
    while (blocking) {
      if (trail.satisfied()) {
        return blockingClause(0);
      }
      int literal = inEveryOpenClause();
      if (literal == 0) {
        break;
      } else if (!resolver.assign(literal ^ 1, blockingClause(literal))) {
        return resolver.conflict();
      }
    }
    return null;
  }

  private Lemma blockingClause(int further) {
    trail.pacer.spend(trail.size());
    int[] literals = new int[trail.size() + (further == 0 ? 0 : 1)];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = (i < trail.size() ? trail.literal(i) : further) ^ 1;
    }
    return Lemma.leaf(Derivation.BLOCKING, literals);
  }

  private int inEveryOpenClause() {
    int first = 0;
    while (!trail.isOpen(first)) {
      first++;
    }
    for (int literal : trail.formula.clauses[first]) {
      if (trail.isFree(literal) && coversFrom(first, literal)) {
        return literal;
      }
    }
    return 0;
  }

  private boolean coversFrom(int first, int literal) {
    int[] holders = trail.formula.occurrences[literal];
    int at = 0;
    for (int c = first; c < trail.formula.clauses.length; c++) {
      while (at < holders.length && holders[at] < c) {
        at++;
      }
      if ((at == holders.length || holders[at] != c) && trail.isOpen(c)) {
        return false;
      }
    }
    return true;
  }
}
