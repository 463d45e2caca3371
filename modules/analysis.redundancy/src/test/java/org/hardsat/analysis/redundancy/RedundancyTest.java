package org.hardsat.analysis.redundancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.internal.RepairSearch;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class RedundancyTest {
  private final RandomSource random = RandomSource.of(1);

  private List<Formula> formulas() {
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(1, 300, 9));
    for (int i = 0; i < 40; i++) {
      formulas.add(SmallFormulas.uniform(random, 14, 45 + i, 3));
    }
    formulas.add(SmallFormulas.pigeonhole(3));
    return formulas;
  }

  /** Plain, batched, and with cores and a batch size that changes from round to round. */
  private List<SessionFactory> solvers() {
    long seed = random.nextLong();
    SessionFactory fickle =
        (formula, deadline) -> {
          Session session = BruteForce.erratic(seed).open(formula, deadline);
          return new Session() {
            @Override
            public Formula formula() {
              return formula;
            }

            @Override
            public Outcome solve(Query query) {
              return session.solve(query);
            }

            @Override
            public int batchSize() {
              return random.nextInt(4) == 0 ? 5 : 1;
            }

            @Override
            public void narrow(ClauseSet always, ClauseSet possible) {
              session.narrow(always, possible);
            }

            @Override
            public void close() {
              session.close();
            }
          };
        };
    return List.of(BruteForce.solver(), BruteForce.erratic(seed), fickle);
  }

  @Test
  void measuresShareOneDeletionAndCloseIt() {
    Formula formula = SmallFormulas.pigeonhole(3);
    List<Session> opened = new ArrayList<>();
    SessionFactory solver =
        (given, deadline) -> {
          Session session = BruteForce.solver().open(given, deadline);
          opened.add(session);
          return session;
        };
    Fields row = Fields.empty();
    try (Subject subject = new Subject(formula, solver, Deadline.none())) {
      for (Measure measure :
          List.of(new MuMeasure(), new RedundancyMeasure(), new IrredundantMeasure())) {
        row = row.withAll(measure.measure(subject, Arguments.of(measure, ""), random));
      }
    }
    assertThat(row.asMap())
        .containsEntry("mu", true)
        .containsEntry("redundancy.kept", 22L)
        .containsEntry("irredundant", true);
    assertThat(opened)
        .as("the subject's own, and that of the deletion")
        .hasSize(2)
        .allSatisfy(
            session ->
                assertThatThrownBy(() -> session.solve(Query.whole()))
                    .hasMessageContaining("closed"));
  }

  private static boolean follows(Formula formula, ClauseSet from, int clause) {
    int[] negation = IntStream.of(formula.clause(clause)).map(literal -> -literal).toArray();
    return !BruteForce.isSatisfiable(formula, Query.whole().masked(from).assuming(negation));
  }

  private static ClauseSet plainLoop(Formula formula, int[] order) {
    ClauseSet kept = ClauseSet.all(formula.clauses());
    for (int clause : order) {
      kept = follows(formula, kept.without(clause), clause) ? kept.without(clause) : kept;
    }
    return kept;
  }

  private static ClauseSet delete(SessionFactory solver, Formula f, int[] order, boolean any) {
    try (Session session = solver.open(f, Deadline.none())) {
      var model = session.solve(Query.whole()).findModel();
      return new IrredundantSubset(session, model, order, any, Deadline.none()).kept();
    }
  }

  private static Fields measure(Measure measure, String given, Formula f, SessionFactory solver) {
    try (Subject subject = new Subject(f, solver, Deadline.none())) {
      return measure.measure(subject, Arguments.of(measure, given), RandomSource.of(2));
    }
  }

  @Test
  void keepsWhatThePlainLoopKeeps() {
    for (Formula formula : formulas()) {
      int[] order = random.permutation(formula.clauses());
      ClauseSet expected = plainLoop(formula, order);
      for (SessionFactory solver : solvers()) {
        assertThat(delete(solver, formula, order, false)).as("%s", formula).isEqualTo(expected);
      }
    }
  }

  @Test
  void inAnyOrderItIsStillEquivalentAndIrredundant() {
    for (Formula formula : formulas()) {
      for (SessionFactory solver : solvers()) {
        ClauseSet kept = delete(solver, formula, random.permutation(formula.clauses()), true);
        for (int c = 0; c < formula.clauses(); c++) {
          assertThat(follows(formula, kept.without(c), c))
              .as("clause %d of %s", c, formula)
              .isEqualTo(!kept.contains(c));
        }
      }
    }
  }

  private static ClauseSet repair(Formula formula, int[] order, boolean any) {
    try (Session session = BruteForce.solver().open(formula, Deadline.none())) {
      var model = session.solve(Query.whole()).findModel();
      return new IrredundantSubset(session, model, order, any, true, Deadline.none()).kept();
    }
  }

  @Test
  void repairsKeepWhatThePlainLoopKeeps() {
    for (Formula formula : formulas()) {
      int[] order = random.permutation(formula.clauses());
      assertThat(repair(formula, order, false))
          .as("%s", formula)
          .isEqualTo(plainLoop(formula, order));
      ClauseSet kept = repair(formula, order, true);
      for (int c = 0; c < formula.clauses(); c++) {
        assertThat(follows(formula, kept.without(c), c)).isEqualTo(!kept.contains(c));
      }
    }
  }

  /** Only a pigeonhole argument shows the last clause redundant, and repairs give up on that. */
  @Test
  void theSolverTakesOverWhatIsTooHardForRepairs() {
    Formula holes = SmallFormulas.pigeonhole(5);
    int escape = holes.vars() + 1;
    Formula.Builder guarded = Formula.builder(escape);
    for (int c = 0; c < holes.clauses(); c++) {
      guarded.add(IntStream.concat(IntStream.of(holes.clause(c)), IntStream.of(escape)).toArray());
    }
    for (Formula formula : List.of(holes.with(1, 2), guarded.add(escape).build())) {
      int[] order = IntStream.range(0, formula.clauses()).map(c -> holes.clauses() - c).toArray();
      assertThat(repair(formula, order, false)).isEqualTo(ClauseSet.all(holes.clauses()));
    }
  }

  @Test
  void onLargerFormulasTheMeasuresRepair() {
    for (int i = 0; i < 3; i++) {
      Formula drawn = SmallFormulas.uniform(random, 20 + 20 * i, 400, 2);
      Formula formula = i == 0 ? drawn : planted(drawn);
      ClauseSet all = ClauseSet.all(formula.clauses());
      long redundant = 0;
      for (int c = 0; c < formula.clauses(); c++) {
        redundant += follows(formula, all.without(c), c) ? 1 : 0;
      }
      assertThat(RepairSearch.suits(formula)).isTrue();
      assertThat(measure(new RedundantMeasure(), "", formula, BruteForce.solver()).asMap())
          .containsEntry("redundant.size", redundant);
      assertThat(measure(new RedundancyMeasure(), "", formula, BruteForce.solver()).asMap())
          .containsEntry(
              "redundancy.kept", (long) plainLoop(formula, all.stream().toArray()).size());
    }
  }

  private static Formula planted(Formula formula) {
    Assignment model = Assignment.of(formula.vars(), v -> v % 2 == 0);
    return formula.select(
        ClauseSet.of(
            IntStream.range(0, formula.clauses())
                .filter(c -> model.satisfies(formula, c))
                .toArray()));
  }

  @Test
  void ofTwoEqualClausesTheLaterStays() {
    Formula formula = Formula.of(2, new int[] {1, 2}, new int[] {2, 1});
    assertThat(delete(BruteForce.solver(), formula, new int[] {0, 1}, false))
        .isEqualTo(ClauseSet.of(1));
  }

  @Test
  void theMeasuresFollowThePlainLoop() {
    for (Formula whole : formulas()) {
      ClauseSet kept = plainLoop(whole, IntStream.range(0, whole.clauses()).toArray());
      for (Formula formula : List.of(whole, whole.select(kept))) {
        int clauses = formula.clauses();
        boolean irredundant = kept.size() == clauses;
        for (SessionFactory solver : solvers()) {
          assertThat(measure(new RedundancyMeasure(), "", formula, solver))
              .isEqualTo(
                  Fields.of("redundancy.kept", kept.size())
                      .with("redundancy.level", (clauses - kept.size()) / (double) clauses));
          assertThat(measure(new IrredundantMeasure(), "", formula, solver))
              .isEqualTo(Fields.of("irredundant", irredundant));
          assertThat(measure(new MuMeasure(), "", formula, solver))
              .isEqualTo(Fields.of("mu", irredundant && !BruteForce.isSatisfiable(formula)));
        }
      }
    }
  }

  @Test
  void fragilityCountsEveryPairOrASampleOfThem() {
    Measure fragility = new FragilityMeasure();
    int tested = 0;
    for (Formula formula : SmallFormulas.sample(3, 150, 6)) {
      int m = formula.clauses();
      if (BruteForce.isSatisfiable(formula)) {
        assertThat(measure(fragility, "", formula, BruteForce.solver())).isEqualTo(Fields.empty());
      } else if (m >= 2) {
        int satisfiable = 0;
        for (int c = 0; c < m; c++) {
          for (int d = 0; d < c; d++) {
            ClauseSet rest = ClauseSet.all(m).without(c).without(d);
            satisfiable += BruteForce.isSatisfiable(formula.select(rest)) ? 1 : 0;
          }
        }
        int ways = m * (m - 1) / 2;
        double share = (double) satisfiable / ways;
        assertThat(measure(fragility, "", formula, BruteForce.erratic(m)).asMap())
            .containsEntry("fragility.share", share)
            .containsEntry("fragility.ways", (long) ways)
            .containsEntry("fragility.exact", true);
        if (ways > 100) {
          Fields sampled = measure(fragility, "max-ways=100", formula, BruteForce.solver());
          assertThat(sampled.get("fragility.exact")).contains(false);
          assertThat((Double) sampled.get("fragility.share").orElseThrow())
              .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / 100)));
          tested++;
        }
      }
    }
    assertThat(tested).isPositive();
    assertThatThrownBy(
            () -> measure(fragility, "remove=10", SmallFormulas.pigeonhole(2), BruteForce.solver()))
        .hasMessageContaining("cannot remove 10 of 9 clauses");
  }
}
