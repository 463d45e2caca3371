package org.hardsat.analysis.backbone;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Witnesses;

/**
 * Deletes random clauses until a backbone is at most half its size (Singer, Gent and Smaill, 4.2).
 *
 * <p>No backbone is computed. A deletion can only shrink it, and only through a model that
 * falsifies the deleted clause, so a trial asks for such a model until there is none. Trials run
 * side by side in one batch, and what a clause's deletion is seen to cost on its own is kept for
 * later trials.
 */
final class RobustnessTrials {
  private final Session session;
  private final Formula formula;
  private final int[] backbone;
  private final RandomSource random;
  private final Deadline deadline;

  /** By clause: the variables that some model of all the other clauses frees. */
  private final Map<Integer, BitSet> freedAlone = new HashMap<>();

  RobustnessTrials(Session session, int[] backbone, RandomSource random, Deadline deadline) {
    this.deadline = deadline;
    this.session = session;
    this.formula = session.formula();
    this.backbone = backbone;
    this.random = random;
  }

  /** Returns the deletions of each trial from {@code from} up to {@code to}. */
  int[] run(int from, int to) {
    int[] deletions = new int[to - from];
    List<Trial> running = new ArrayList<>();
    for (int next = from; next < to || !running.isEmpty(); ) {
      deadline.check();
      for (; next < to && running.size() < session.batchSize(); next++) {
        running.add(new Trial(next));
      }
      retire(running, deletions, from);
      List<Outcome> outcomes = session.solveAll(running.stream().map(Trial::query).toList());
      for (int i = 0; i < running.size(); i++) {
        running.get(i).learn(outcomes.get(i).findModel());
      }
      retire(running, deletions, from);
    }
    return deletions;
  }

  private static void retire(List<Trial> running, int[] deletions, int from) {
    for (Trial trial : running) {
      deletions[trial.number - from] = trial.deleted.size();
    }
    running.removeIf(Trial::ended);
  }

  private final class Trial {
    private final int number;
    private final RandomSource draws;
    private final BitSet present = ClauseSet.all(formula.clauses()).toBitSet();
    private final List<Integer> deleted = new ArrayList<>();
    private int last;

    /** The backbone before the last deletion, less what that is known to have cost. */
    private int[] left = backbone;

    Trial(int number) {
      this.number = number;
      draws = random.derive(number);
      deleteAnother();
    }

    /** With no clause left every literal can be false, so a trial ends before they run out. */
    private void deleteAnother() {
      do {
        last = draws.nextInt(formula.clauses());
      } while (!present.get(last));
      present.clear(last);
      deleted.add(last);
      BitSet freed = freedAlone.get(last);
      if (freed != null) {
        left = Literals.filter(left, literal -> !freed.get(Math.abs(literal)));
      }
    }

    boolean ended() {
      return 2 * left.length <= backbone.length;
    }

    Query query() {
      return Backbone.denyingSome(Witnesses.query(formula, ClauseSet.copyOf(present), last), left);
    }

    void learn(Optional<Assignment> found) {
      if (found.isEmpty()) {
        deleteAnother();
        return;
      }
      Assignment model = found.get();
      left = Literals.filter(left, model::isTrue);
      if (deleted.stream().allMatch(c -> c == last || model.satisfies(formula, c))) {
        BitSet freed = freedAlone.computeIfAbsent(last, unused -> new BitSet());
        for (int literal : Literals.filter(backbone, literal -> !model.isTrue(literal))) {
          freed.set(Math.abs(literal));
        }
      }
    }
  }
}
