package org.hardsat.analysis.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hardsat.analysis.space.Samples.measure;
import static org.hardsat.analysis.space.Samples.number;
import static org.hardsat.analysis.space.Samples.value;

import java.util.Arrays;
import java.util.List;
import org.hardsat.analysis.space.backdoor.Backdoor;
import org.hardsat.analysis.space.graph.Cutset;
import org.hardsat.analysis.space.graph.Treewidth;
import org.hardsat.analysis.space.lookahead.FailedLiterals;
import org.hardsat.analysis.space.lookahead.Lookahead;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.cnf.index.ResidualFormula;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.Context;
import org.hardsat.gen.Generator;
import org.hardsat.gen.crafted.SpaceExample14;
import org.hardsat.gen.crafted.SpaceExample16;
import org.hardsat.solver.testkit.BruteForce;
import org.junit.jupiter.api.Test;

/** The claims of Ansótegui, Bonet, Levy and Manyà, AAAI 2008, under their numbers there. */
class LemmasTest {
  private static List<Formula> unsatisfiable() {
    return Samples.upTo(9, 70).stream().filter(f -> !BruteForce.isSatisfiable(f)).toList();
  }

  private static int space(Formula formula) {
    return value(new Space(), "", formula);
  }

  private static Formula generate(Generator family, String arguments) {
    Context context =
        new Context(
            0,
            RandomSource::of,
            BruteForce.solver(),
            Deadline.none(),
            tries -> true,
            warning -> {});
    return family.generate(Arguments.of(family, arguments), context).formula();
  }

  private static Formula restrict(Formula formula, int literal) {
    Formula.Builder rest = Formula.builder(formula.vars());
    for (int c = 0; c < formula.clauses(); c++) {
      if (Arrays.stream(formula.clause(c)).noneMatch(other -> other == literal)) {
        rest.add(Arrays.stream(formula.clause(c)).filter(other -> other != -literal).toArray());
      }
    }
    return rest.build();
  }

  @Test
  void lemmas3And12NoAssignmentRaisesTheSpaceAndSomeLowersIt() {
    for (Formula formula : unsatisfiable()) {
      int whole = space(formula);
      int least = whole;
      for (int v = 1; v <= formula.vars(); v++) {
        int positive = space(restrict(formula, v));
        int negative = space(restrict(formula, -v));
        assertThat(Math.max(positive, negative)).isBetween(whole - 1, whole);
        least = Math.min(least, Math.min(positive, negative));
      }
      assertThat(least).isLessThanOrEqualTo(Math.max(0, whole - 1));
      assertThat(space(formula.with())).isZero();
    }
  }

  @Test
  void lemmas4And5And11NameTheLowSpaces() {
    for (Formula formula : unsatisfiable()) {
      Reference reference = new Reference(formula);
      int space = space(formula);
      assertThat(space <= 1).isEqualTo(reference.propagationDecides(0, 0));
      assertThat(formula.maxWidth() > 2 || space <= 2).isTrue();
      Propagator trail =
          new Propagator(IndexedFormula.of(formula, Deadline.none()), new Pacer(Deadline.none()));
      assertThat(space <= 2)
          .isEqualTo(
              !trail.start() || !FailedLiterals.of(trail, new ResidualFormula(trail)).close());
    }
  }

  @Test
  void lemmas13And15BoundTheSpaceFromAbove() {
    for (Formula formula : unsatisfiable()) {
      assertThat(space(formula))
          .isLessThanOrEqualTo(value(new Backdoor(), "", formula) + 1)
          .isLessThanOrEqualTo(value(new Cutset(), "multigraph=true", formula) + 1)
          .isLessThanOrEqualTo(value(new Cutset(), "", formula) + 2)
          .isLessThanOrEqualTo(
              number(measure(new Lookahead(), "", formula), "lookahead.strahler") + 3);
    }
  }

  @Test
  void lemma15FailsOnTheSimpleGraph() {
    Formula four = Formula.of(2, new int[][] {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}});
    assertThat(space(four)).isEqualTo(2);
    assertThat(value(new Cutset(), "", four)).isZero();
    assertThat(value(new Cutset(), "multigraph=true", four)).isOne();
  }

  @Test
  void example14HasLowSpaceAndAGrowingBackdoor() {
    for (int blocks = 1; blocks <= 5; blocks++) {
      Formula formula = generate(new SpaceExample14(), "width=3,blocks=" + blocks);
      assertThat(space(formula)).isBetween(3, 4);
      assertThat(value(new Backdoor(), "", formula)).isEqualTo(2 * blocks);
    }
  }

  /** The paper says n, but neighbouring cycles share a variable, so one cut serves two. */
  @Test
  void example16HasSpaceTwoAndAGrowingCutset() {
    for (int cycles : new int[] {3, 4, 5, 10, 21, 400}) {
      Formula formula = generate(new SpaceExample16(), "cycles=" + cycles);
      assertThat(space(formula)).isEqualTo(2);
      assertThat(value(new Cutset(), "", formula)).isEqualTo((cycles + 1) / 2);
      assertThat(value(new Treewidth(), "", formula)).isEqualTo(2);
    }
  }

  @Test
  void binaryClausesOnAllPairsHaveSpaceTwoAndFullTreewidth() {
    Formula.Builder pairs = Formula.builder(0);
    for (int a = 1; a <= 30; a++) {
      for (int b = 1; b < a; b++) {
        pairs.add(a, b).add(-a, -b);
      }
    }
    Formula formula = pairs.build();
    assertThat(space(formula)).isEqualTo(2);
    assertThat(value(new Treewidth(), "", formula)).isEqualTo(29);
  }
}
