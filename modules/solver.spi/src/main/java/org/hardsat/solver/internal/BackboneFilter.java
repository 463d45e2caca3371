package org.hardsat.solver.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.IncrementalSolver.Answer;

/**
 * Sifts the candidates for a backbone by repairing a model with each of them false. A model rules
 * out every candidate that it flips, and a refutation fixes all that the candidate implies.
 *
 * <p>The loop is that of Janota, Lynce and Marques-Silva (AI Communications 2015) and of CadiBack
 * (Biere, Froleyks and Wang, SAT 2023). Unlike them, each query also tries to flip the next
 * candidates, and a hard one waits for a later pass, by when others have mostly settled it.
 */
public final class BackboneFilter {
  /** The candidates that a query tries to flip. */
  private static final int WINDOW = 100;

  private static final int FIRST_BUDGET = 100;
  private static final int BUDGET_GROWTH = 8;

  /** So many failures in a row end a pass. */
  private static final int MOST_FAILURES = 16;

  private final RepairSearch search;
  private final Runnable onModel;
  private final BitSet free = new BitSet();

  private BackboneFilter(RepairSearch search, Runnable onModel) {
    this.search = search;
    this.onModel = onModel;
  }

  /**
   * Returns the candidates that no model was found against. Those that the search does not hold
   * {@linkplain RepairSearch#isFixed fixed} were too hard for it.
   *
   * @param candidates literals of the search's present model
   * @param onModel hears of each further model while the search holds it
   */
  public static int[] sift(RepairSearch search, int[] candidates, Runnable onModel) {
    BackboneFilter filter = new BackboneFilter(search, onModel);
    long budget = FIRST_BUDGET;
    do {
      filter.pass(candidates, budget);
      budget *= BUDGET_GROWTH;
    } while (budget <= search.patience());
    return Literals.filter(candidates, literal -> !filter.free.get(Math.abs(literal)));
  }

  /** Encoders number a gate after its inputs, so the last variables disturb least and go first. */
  private void pass(int[] candidates, long budget) {
    int[] denials = new int[WINDOW];
    int count = 0;
    for (int next = candidates.length, failures = 0; failures < MOST_FAILURES; ) {
      int open = 0;
      // The first has had its query.
      for (int i = 1; i < count; i++) {
        denials[open] = denials[i];
        open += isOpen(-denials[i]) ? 1 : 0;
      }
      for (count = open; count < WINDOW && next > 0; ) {
        denials[count] = -candidates[--next];
        count += isOpen(candidates[next]) ? 1 : 0;
      }
      if (count == 0) {
        return;
      }
      failures = settles(denials[0], Arrays.copyOf(denials, count), budget) ? 0 : failures + 1;
    }
  }

  private boolean settles(int denial, int[] wishes, long budget) {
    Answer answer = search.solve(new int[] {denial}, wishes, budget);
    if (answer == Answer.SATISFIABLE) {
      for (int variable : search.flipped()) {
        free.set(variable);
      }
      onModel.run();
    } else if (answer == Answer.UNSATISFIABLE) {
      search.addConsequence(-denial);
    }
    return answer != Answer.UNKNOWN;
  }

  private boolean isOpen(int candidate) {
    return !free.get(Math.abs(candidate)) && !search.isFixed(candidate);
  }
}
