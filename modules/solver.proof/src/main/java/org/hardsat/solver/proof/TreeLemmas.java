package org.hardsat.solver.proof;

import java.util.Arrays;
import org.hardsat.solver.Prover;
import org.hardsat.solver.internal.TreeProver;

/**
 * Turns the tree of a goal into lemmas that follow by reverse unit propagation: one for each leaf,
 * and the goal last.
 *
 * <p>A leaf ends the first subtree of some decision, or else the whole tree. Its lemma is the goal
 * with the negation of each decision whose first subtree holds the leaf. The other decisions on its
 * path need no mention, as the lemmas of their first subtrees propagate them. A lemma subsumes
 * those of its subtree, which are then deleted, so a checker holds at most one for each level.
 */
final class TreeLemmas implements TreeProver.Nodes {
  private final Prover.Steps proof;
  private final int[] sortedGoal;

  /** The goal, and then the decisions whose first subtree is open, negated. */
  private int[] lemma;

  private int width;

  /** The last literal of each lemma that is held. The others are a start of {@link #lemma}. */
  private int[] held;

  private int heldCount;

  /** By width: how many lemmas were held when {@link #lemma} grew to it. */
  private int[] heldBefore;

  private int[] scratch;

  /** Takes a goal in which no literal occurs twice. */
  TreeLemmas(int[] goal, Prover.Steps proof) {
    this.proof = proof;
    sortedGoal = goal.clone();
    Arrays.sort(sortedGoal);
    width = goal.length;
    lemma = Arrays.copyOf(goal, width + 16);
    scratch = lemma.clone();
    held = new int[lemma.length];
    heldBefore = new int[lemma.length];
  }

  @Override
  public void add(int[] buffer, int count) {
    for (int i = 0; i < count; i++) {
      add(buffer[i]);
    }
  }

  void add(int node) {
    if (node == 0) {
      closeSubtree();
    } else {
      makeRoom();
      lemma[width++] = -node;
      heldBefore[width] = heldCount;
    }
  }

  private void closeSubtree() {
    int size = normalized(width);
    if (size >= 0) {
      proof.add(scratch, 0, size);
    }
    // What the goal subsumes is deleted too, unless it is the empty clause, which ends a proof.
    while (width > 0 && heldCount > heldBefore[width]) {
      lemma[width] = held[--heldCount];
      size = normalized(width + 1);
      // Checkers differ on the deletion of a unit.
      if (size > 1) {
        proof.delete(scratch, 0, size);
      }
    }
    if (width > sortedGoal.length) {
      held[heldCount++] = lemma[--width];
    }
  }

  /**
   * Copies the start of the lemma to {@link #scratch} with no literal twice, as a decision may be
   * on a variable of the goal. Returns the width, or -1 for a tautology, which no step needs.
   */
  private int normalized(int length) {
    int size = sortedGoal.length;
    for (int i = size; i < length; i++) {
      if (Arrays.binarySearch(sortedGoal, -lemma[i]) >= 0) {
        return -1;
      } else if (Arrays.binarySearch(sortedGoal, lemma[i]) < 0) {
        scratch[size++] = lemma[i];
      }
    }
    return size;
  }

  private void makeRoom() {
    if (width + heldCount + 2 >= lemma.length) {
      lemma = Arrays.copyOf(lemma, 2 * lemma.length);
      scratch = Arrays.copyOf(scratch, lemma.length);
      held = Arrays.copyOf(held, lemma.length);
      heldBefore = Arrays.copyOf(heldBefore, lemma.length);
    }
  }
}
