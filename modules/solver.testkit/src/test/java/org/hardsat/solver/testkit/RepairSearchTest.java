package org.hardsat.solver.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.IncrementalSolver.Answer;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.RepairSearch;
import org.junit.jupiter.api.Test;

class RepairSearchTest {
  private final RandomSource random = RandomSource.of(1);

  @Test
  void anySequenceOfCallsAgreesWithBruteForce() {
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(1, 300, 9));
    for (int i = 0; i < 60; i++) {
      Formula uniform = SmallFormulas.uniform(random, 14, 40 + i, 3);
      formulas.add(i % 2 == 0 ? uniform : uniform.with(1).with(-1, 2).with(-2, -3));
    }
    formulas.stream().filter(it -> it.clauses() > 0 && it.vars() > 0).forEach(this::drive);
  }

  private void drive(Formula formula) {
    BitSet present = ClauseSet.all(formula.clauses()).toBitSet();
    BitSet kept = new BitSet();
    RepairSearch search = new RepairSearch(formula, (BitSet) present.clone(), Deadline.none());
    for (int step = 0; step < 2 * formula.clauses(); step++) {
      int clause = random.nextInt(formula.clauses());
      if (!present.get(clause) || kept.get(clause)) {
        ask(search, formula, present, kept);
        continue;
      }
      search.suspend(clause);
      present.clear(clause);
      ask(search, formula, present, kept);
      int fate = random.nextInt(6);
      if (fate == 0) {
        search.discard();
      } else {
        search.resume();
        present.set(clause);
      }
      if (fate == 1) {
        search.keep(clause);
        kept.set(clause);
      } else if (fate == 2) {
        search.startFrom(Assignment.of(formula.vars(), v -> random.nextBoolean()));
      }
    }
  }

  private void ask(RepairSearch search, Formula formula, BitSet present, BitSet kept) {
    int[] assumptions =
        IntStream.range(0, random.nextInt(4))
            .map(i -> (1 + random.nextInt(formula.vars())) * (random.nextBoolean() ? 1 : -1))
            .toArray();
    Formula asked =
        Query.whole().masked(ClauseSet.copyOf(present)).assuming(assumptions).applyTo(formula);
    boolean hurried = random.nextInt(4) == 0;
    Answer answer = search.solve(assumptions, hurried ? random.nextInt(2) : Query.UNLIMITED);
    if (answer == Answer.SATISFIABLE) {
      assertThat(search.model().satisfies(asked)).isTrue();
    } else if (answer == Answer.UNKNOWN) {
      assertThat(hurried).isTrue();
    } else if (assumptions.length > 0) {
      assertThat(BruteForce.isSatisfiable(asked)).isFalse();
    } else {
      BitSet core = search.core();
      assertThat(core.stream().allMatch(present::get)).isTrue();
      core.or(kept);
      assertThat(BruteForce.isSatisfiable(formula.select(ClauseSet.copyOf(core)))).isFalse();
    }
  }

  /** This takes enough conflicts to delete lemmas, and to outgrow the graph of derivations. */
  @Test
  void everyClauseOfAPigeonholeFormulaIsNeededWhateverWasLearnt() {
    Formula formula = SmallFormulas.pigeonhole(7);
    ClauseSet all = ClauseSet.all(formula.clauses());
    RepairSearch search = new RepairSearch(formula, all.toBitSet(), Deadline.none());
    for (int c = 0; c < formula.clauses(); c += 8) {
      assertThat(search.solve(new int[0], 700)).isNotEqualTo(Answer.SATISFIABLE);
      search.suspend(c);
      Answer answer = Answer.UNKNOWN;
      for (int tries = 0; tries < 9 && answer == Answer.UNKNOWN; tries++) {
        answer = search.solve(IntStream.of(formula.clause(c)).map(l -> -l).toArray(), 1000);
      }
      assertThat(answer).isEqualTo(Answer.SATISFIABLE);
      assertThat(search.model().satisfies(formula.select(all.without(c)))).isTrue();
      search.resume();
    }
  }

  @Test
  void itStopsAtTheDeadline() {
    Formula formula = SmallFormulas.pigeonhole(13);
    Deadline soon = Deadline.after(Duration.ofMillis(30));
    assertThatThrownBy(() -> new RepairSearch(formula, soon).solve(new int[0], Query.UNLIMITED))
        .isInstanceOf(DeadlineException.class);
  }

  @Test
  void anEasyModelOrItsAbsenceNeedsNoSolver() {
    for (int vars : new int[] {100, 600}) {
      Formula formula = SmallFormulas.uniform(random, vars, 300, 2);
      Session closed = BruteForce.solver().open(formula, Deadline.none());
      closed.close();
      assertThat(RepairSearch.anyModel(closed, Deadline.none()).map(it -> it.satisfies(formula)))
          .isEqualTo(vars == 100 ? Optional.empty() : Optional.of(true));
    }
  }

  @Test
  void smallRandomFormulasAreLeftToTheSolver() {
    assertThat(RepairSearch.suits(SmallFormulas.uniform(random, 250, 1065, 3))).isFalse();
    assertThat(RepairSearch.suits(SmallFormulas.uniform(random, 250, 1065, 2))).isTrue();
  }
}
