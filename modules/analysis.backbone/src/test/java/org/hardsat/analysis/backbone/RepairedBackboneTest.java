package org.hardsat.analysis.backbone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class RepairedBackboneTest {
  private final RandomSource random = RandomSource.of(1);
  private int sessionsAsked;

  /** Beside the odd ones, mixtures of two and three literals, which have units and equivalences. */
  private List<Formula> formulas() {
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(1, 200, 8));
    for (int i = 0; i < 300; i++) {
      Formula.Builder mixture = Formula.builder(10);
      SmallFormulas.uniform(random, 10, 4 + i % 16, 2).writeTo(mixture);
      SmallFormulas.uniform(random, 10, i % 25, 3).writeTo(mixture);
      formulas.add(mixture.build());
    }
    return formulas;
  }

  private Optional<String> backbone(Formula formula, int easy) {
    try (Session session = BruteForce.solver().open(formula, Deadline.none())) {
      return RepairedBackbone.of(formula, () -> asked(session), easy, Deadline.none())
          .map(Arrays::toString);
    }
  }

  private Session asked(Session session) {
    sessionsAsked++;
    return session;
  }

  private static boolean isImplied(Formula formula, int literal) {
    return !BruteForce.isSatisfiable(formula, Query.whole().assuming(-literal));
  }

  @Test
  void agreesWithBruteForceSimplifiedOrNot() {
    for (Formula formula : formulas()) {
      int[] implied =
          IntStream.rangeClosed(1, formula.vars())
              .flatMap(v -> IntStream.of(v, -v))
              .filter(literal -> isImplied(formula, literal))
              .toArray();
      Optional<String> expected =
          Optional.of(Arrays.toString(implied)).filter(it -> BruteForce.isSatisfiable(formula));
      assertThat(backbone(formula, 0)).as("%s", formula).isEqualTo(expected);
      assertThat(backbone(formula, RepairedBackbone.EASY)).as("%s", formula).isEqualTo(expected);
    }
    assertThat(sessionsAsked).isZero();
  }

  @Test
  void simplifyingKeepsTheModelsOneToOne() {
    int merged = 0;
    for (Formula formula : formulas()) {
      boolean satisfiable = BruteForce.isSatisfiable(formula);
      SimplifiedFormula simple =
          SimplifiedFormula.of(
              formula,
              literal -> satisfiable && literal % 3 == 0 && isImplied(formula, literal),
              new Pacer(Deadline.none()));
      List<Assignment> models = BruteForce.models(simple.formula);
      assertThat(models.stream().map(simple::expand).toList())
          .containsExactlyInAnyOrderElementsOf(BruteForce.models(formula));
      assertThat(models).allMatch(model -> simple.project(simple.expand(model)).equals(model));
      merged += formula.vars() - simple.formula.vars() > formula.vars() / 3 ? 1 : 0;
    }
    assertThat(merged).isPositive();
  }

  @Test
  void theSolverTakesOverWhatIsTooHard() {
    Formula holes = SmallFormulas.pigeonhole(6);
    assertThat(backbone(holes, 0)).isEmpty();
    assertThat(sessionsAsked).isOne();
    int escape = holes.vars() + 1;
    Formula.Builder guarded = Formula.builder(escape).add(-escape, -1);
    for (int c = 0; c < holes.clauses(); c++) {
      guarded.add(IntStream.concat(IntStream.of(holes.clause(c)), IntStream.of(escape)).toArray());
    }
    assertThat(backbone(guarded.build(), 0)).contains("[-1, " + escape + "]");
    assertThat(sessionsAsked).isGreaterThan(1);
  }
}
