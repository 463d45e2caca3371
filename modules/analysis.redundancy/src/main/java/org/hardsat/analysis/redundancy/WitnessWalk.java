package org.hardsat.analysis.redundancy;

import java.util.BitSet;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.TrueCounts;

/**
 * Shows clauses needed by local search, where a query costs as much as thousands of flips. It walks
 * as probSAT does, near a witness, and notes each clause that is ever the only false one. Unlike
 * {@link ModelRotation} it passes through assignments that falsify several, and on random formulas
 * it spares three in four of the queries that have a model.
 */
final class WitnessWalk {
  /** Flips in a row with nothing new, after which the walk ends. */
  private static final int PATIENCE = 2000;

  /** With more false clauses than this it goes back to the witness. */
  private static final int FARTHEST = 5;

  /** How likely a flip is, by the clauses that it makes false. */
  private static final double[] WEIGHTS = {1, 0.2, 0.04, 0.008, 0.0016};

  private final Formula formula;
  private final Verdicts verdicts;
  private final TrueCounts state;

  /** The clauses that {@link #state} does not yet ignore. */
  private final BitSet counted;

  private final RandomSource random = RandomSource.of(0);

  WitnessWalk(Formula formula, Verdicts verdicts, Deadline deadline) {
    this.formula = formula;
    this.verdicts = verdicts;
    // A repeated variable makes the breaks wrong, but they only steer.
    state = TrueCounts.withBreaks(formula, deadline);
    state.start(new long[Assignment.wordsFor(formula.vars())], null);
    counted = ClauseSet.all(formula.clauses()).toBitSet();
  }

  void from(Assignment witness) {
    verdicts.ignoreDeleted(state, counted);
    state.moveTo(witness);
    for (int idle = 0; idle < PATIENCE && formula.vars() > 0; idle++) {
      if (state.falseCount() > FARTHEST) {
        state.moveTo(witness);
      }
      if (state.falseCount() == 0) {
        state.flip(1 + random.nextInt(formula.vars()));
        continue;
      }
      int clause = state.falseClause(random.nextInt(state.falseCount()));
      if (state.falseCount() == 1 && verdicts.undecided(clause)) {
        verdicts.needed.set(clause);
        idle = 0;
      }
      flipOneOf(clause);
    }
  }

  private void flipOneOf(int clause) {
    double sum = 0;
    int chosen = 0;
    for (int i = formula.start(clause); i < formula.end(clause); i++) {
      int variable = Math.abs(formula.literal(i));
      double weight = WEIGHTS[Math.max(0, Math.min(state.breaks(variable), WEIGHTS.length - 1))];
      sum += weight;
      chosen = random.nextDouble() * sum < weight ? variable : chosen;
    }
    if (chosen != 0) {
      state.flip(chosen);
    }
  }
}
