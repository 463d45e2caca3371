package org.hardsat.gen.harden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Context;
import org.hardsat.gen.Instance;
import org.hardsat.gen.testkit.Contract;
import org.hardsat.gen.testkit.Families;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HardenTest {
  private static final Formula SAT = SmallFormulas.uniform(RandomSource.of(1), 9, 25, 3);
  private static final Formula UNSAT = SmallFormulas.uniform(RandomSource.of(1), 9, 80, 3);

  /** A measure such as a plugin might bring. */
  private static final class Toy implements Measure {
    private static final Parameter<Integer> SCALE =
        Parameter.integer("scale", 1, 9, "multiplies toy.fewer").withDefault(1);
    private static final Parameter<Integer> RUNS =
        Parameter.integer("runs", 1, 9999, "draws for toy.median").withDefault(1001);

    private final boolean randomized;

    Toy(boolean randomized) {
      this.randomized = randomized;
    }

    @Override
    public String id() {
      return "toy";
    }

    @Override
    public String summary() {
      return "simple counts";
    }

    @Override
    public boolean randomized() {
      return randomized;
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(SCALE, RUNS);
    }

    @Override
    public List<Field> fields() {
      return List.of(
          new Field("toy.fewer", Field.Type.INTEGER, "minus the clauses"),
          new Field("toy.more", Field.Type.INTEGER, "the clauses"),
          new Field("toy.positive", Field.Type.REAL, "the share of positive literals"),
          new Field("toy.median", Field.Type.REAL, "noise, with a true median of 1000"),
          new Field("toy.never", Field.Type.INTEGER, "applies to no formula"),
          new Field("toy.text", Field.Type.TEXT, "no number"));
    }

    @Override
    public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
      Formula formula = subject.formula();
      double[] draws = new double[arguments.get(RUNS)];
      Arrays.setAll(draws, i -> -1000 * StrictMath.log(random.nextDouble()) / StrictMath.log(2));
      Arrays.sort(draws);
      double positive = (double) IntStream.of(formula.literals()).filter(l -> l > 0).count();
      return Fields.of("toy.fewer", -formula.clauses() * arguments.get(SCALE))
          .with("toy.more", formula.clauses())
          .with("toy.positive", positive / formula.length())
          .with("toy.median", draws[draws.length / 2]);
    }
  }

  private static Harden transform() {
    Harden harden = new Harden();
    harden.setMeasures(field -> new Toy(field.equals("toy.median")));
    return harden;
  }

  private final List<String> warnings = new ArrayList<>();

  private static Instance harden(Formula formula, String arguments, Context context) {
    Harden harden = transform();
    return harden.apply(new Instance(formula), Arguments.of(harden, arguments), context);
  }

  private Instance harden(Formula formula, String arguments) {
    Context context =
        new Context(
            0,
            RandomSource.of(1)::derive,
            BruteForce.solver(),
            Deadline.none(),
            tries -> true,
            warnings::add);
    return harden(formula, arguments, context);
  }

  private static Context context(long seed, SessionFactory solver) {
    return Families.context(seed, 0, solver, Deadline.none());
  }

  private static Map<String, @Nullable Object> row(Instance instance) {
    return instance.guarantees().claims().asMap();
  }

  @Test
  void raisesAFieldUnderTheUsersParameters() {
    Instance result = harden(UNSAT, "measure=toy.fewer,target=-60,with=scale=3,,runs=1");
    assertThat(result.formula().clauses()).isLessThanOrEqualTo(20);
    assertThat(BruteForce.isSatisfiable(result.formula())).isFalse();
    assertThat(row(result))
        .containsEntry("sat", false)
        .containsEntry("harden.start", -240.0)
        .containsEntry("harden.value", -3.0 * result.formula().clauses())
        .containsEntry("harden.met", true);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFactorMultipliesTheStart() {
    Instance result = harden(SAT, "measure=toy.more,factor=2");
    assertThat(row(result)).containsEntry("harden.target", 50.0).containsEntry("harden.met", true);
    assertThat(result.formula().clauses()).isGreaterThanOrEqualTo(50);
    assertThat(BruteForce.isSatisfiable(result.formula())).isTrue();
  }

  @Test
  void aGainThatShufflingUndoesCountsOnlyIfAsked() {
    String arguments = "measure=toy.positive,target=0.7,budget=30000,with=runs=1";
    assertThat(row(harden(UNSAT, arguments))).containsEntry("harden.met", false);
    assertThat(row(harden(UNSAT, arguments + ",shuffle=false"))).containsEntry("harden.met", true);
  }

  @Test
  void aGuideReachesAFieldThatItRaises() {
    String arguments = "measure=toy.fewer,target=-45,with=runs=1,guide=auto";
    Instance result = harden(UNSAT, arguments);
    assertThat(row(result)).containsEntry("harden.met", true).containsEntry("sat", false);
    assertThat(result.formula().clauses()).isLessThanOrEqualTo(45);
    assertThat(BruteForce.isSatisfiable(result.formula())).isFalse();
  }

  @Test
  void theHillClimbTakesOverFromAGuideThatLeadsAway() {
    Instance result = harden(SAT, "measure=toy.more,factor=3,with=runs=1,guide=auto");
    assertThat(row(result)).containsEntry("harden.met", true);
    assertThat(result.formula().clauses()).isGreaterThanOrEqualTo(75);
    Contract.checkGuarantees(result);
  }

  @Test
  void luckDoesNotMeetATarget() {
    double sum = 0;
    for (int seed = 0; seed < 10; seed++) {
      String arguments = "measure=toy.median,target=1500,budget=10000";
      Map<String, @Nullable Object> row =
          row(harden(SAT, arguments, context(seed, BruteForce.solver())));
      assertThat(row).containsEntry("harden.met", false);
      sum += (Double) Objects.requireNonNull(row.get("harden.value"));
    }
    assertThat(sum / 10).isBetween(850.0, 1250.0);
  }

  @Test
  void aMissReturnsTheBestFormulaAndSaysSo() {
    Instance result = harden(SAT, "measure=toy.more,target=1e6,budget=1000");
    assertThat(result.formula().clauses()).isGreaterThan(SAT.clauses());
    assertThat(row(result))
        .containsEntry("harden.met", false)
        .containsEntry("harden.value", (double) result.formula().clauses());
    assertThat((Long) row(result).get("harden.work")).isBetween(1000L, 1600L);
    assertThat(warnings).singleElement().asString().contains("missed", "raise budget");
  }

  @Test
  void leavesTheInputAloneWithoutNeedOrBudget() {
    assertThat(harden(SAT, "measure=toy.more,target=25").formula()).isEqualTo(SAT);
    assertThat(harden(SAT, "measure=toy.more,target=99,budget=0").formula()).isEqualTo(SAT);
    assertThat(harden(SAT, "measure=toy.more,target=9,guide=auto").formula()).isEqualTo(SAT);
    assertThat(harden(SAT, "measure=toy.more,target=99,budget=0,guide=auto").formula())
        .isEqualTo(SAT);
  }

  @Test
  void stopsWhenNothingCanChange() {
    harden(Formula.of(3), "measure=toy.more,target=1");
    assertThat(warnings).singleElement().asString().contains("no move changes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"toy.fewer", "toy.more", "toy.fewer,guide=auto"})
  void oddFormulasKeepTheirWidthAndStatusOnAnySolver(String field) {
    String arguments = "measure=" + field + ",target=999,budget=1500,with=runs=1";
    for (Formula formula : SmallFormulas.odd()) {
      Instance result = harden(formula, arguments);
      assertThat(result.formula().maxWidth()).isEqualTo(formula.maxWidth());
      assertThat(row(result)).containsEntry("sat", BruteForce.isSatisfiable(formula));
      Contract.checkGuarantees(result);
      Instance other = harden(formula, arguments, context(1, BruteForce.erratic(2)));
      assertThat(other.formula()).isEqualTo(result.formula());
      assertThat(row(other)).isEqualTo(row(result));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          measure=toy.text,target=1              | not a number
          measure=toy.more                       | either target
          measure=toy.more,target=1,factor=2     | either target
          measure=toy.more,target=1,with=scale=0 | scale must be
          measure=toy.more,target=1,with=scale   | has no value
          measure=toy.more,target=1,guide=tree   | auto
          measure=toy.more,target=1,against=a    | give a field of effort
          """)
  void refusesBadArguments(String arguments, String reason) {
    assertThatThrownBy(() -> Arguments.of(transform(), arguments))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void refusesWhatDoesNotApplyToTheFormula() {
    assertThatThrownBy(() -> harden(SAT, "measure=toy.never,target=1"))
        .hasMessageContaining("toy.never has no value");
    assertThatThrownBy(() -> harden(SAT, "measure=toy.fewer,factor=2"))
        .hasMessageContaining("factor needs a positive value");
  }

  @Test
  void resolvedArgumentsReadBack() {
    Arguments arguments = Arguments.of(transform(), "measure=toy.more,target=5,with=scale=2");
    assertThat(arguments.toString()).contains("with=scale=2,,runs=1001");
    assertThat(arguments.toString()).doesNotContain("guide", "against");
    assertThat(Arguments.of(transform(), Spec.parse(arguments.toString()).values()))
        .hasToString(arguments.toString());
  }

  @Test
  void stopsAtTheDeadline() {
    Context late = Families.context(1, 0, BruteForce.solver(), Deadline.after(Duration.ZERO));
    assertThatThrownBy(() -> harden(SAT, "measure=toy.more,target=99", late))
        .isInstanceOf(DeadlineException.class);
  }
}
