package org.hardsat.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.solver.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {
  private static final Recipe UNITS = Recipe.of("units").seed(7);

  private final Hardsat hardsat = Toys.engine().build();

  private String text(Recipe recipe, long index) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    hardsat.generate(recipe, Output.to(out).from(index));
    return out.toString(UTF_8);
  }

  @Test
  void aNewStepLeavesWhatEarlierOnesDrew() {
    for (int i = 0; i < 30; i++) {
      Formula once = hardsat.instance(UNITS.then("add"), i).formula();
      Recipe longer = UNITS.where("die.roll>=0").then("copy").then("add").then("add");
      Formula twice = hardsat.instance(longer.measure("coin"), i).formula();
      assertThat(once.select(ClauseSet.all(5))).isEqualTo(hardsat.instance(UNITS, i).formula());
      assertThat(twice.select(ClauseSet.all(6))).isEqualTo(once);
    }
  }

  @Test
  void twoStepsOfOneIdDrawDifferently() {
    Set<Boolean> equal = new HashSet<>();
    for (int i = 0; i < 30; i++) {
      Formula formula = hardsat.instance(UNITS.then("add").then("add"), i).formula();
      equal.add(formula.literal(5) == formula.literal(6));
    }
    assertThat(equal).contains(false);
  }

  @Test
  void streamingGivesTheBytesOfTheFormulaInMemory() {
    assertThat(text(UNITS, 3)).isEqualTo(text(UNITS.measure("sat"), 3));
  }

  @Test
  void theStreamOfAnotherIndexIsThatOfTheSameTry() {
    Hardsat twins =
        Toys.engine(
                Toys.family(
                    "twins",
                    context ->
                        new Instance(
                            Formula.of(context.randomOf(context.index() & ~1).nextInt(1000)))))
            .build();
    Recipe recipe = Recipe.of("twins").where("vars>900").seed(1);
    assertThat(twins.instance(recipe, 5).formula())
        .isEqualTo(twins.instance(recipe, 4).formula())
        .isNotEqualTo(twins.instance(recipe, 6).formula());
  }

  @Test
  void whatAConditionEstablishesIsClaimedUntilATransform() {
    for (int i = 0; i < 20; i++) {
      Instance refuted = hardsat.instance(UNITS.where("sat=false").where("die.roll>1"), i);
      assertThat(BruteForce.isSatisfiable(refuted.formula())).isFalse();
      assertThat(refuted.guarantees().claims()).isEqualTo(Fields.of("sat", false));
    }
    assertThat(hardsat.instance(UNITS.where("sat").then("add"), 0).guarantees().claims())
        .isEqualTo(Fields.empty());
  }

  @Test
  void aClaimedFieldNeedsNoMeasure() {
    Instance claimed = new Instance(Formula.of(1), Guarantees.none().claiming("costly", true));
    AtomicInteger runs = new AtomicInteger();
    Hardsat engine =
        Toys.engine(
                Toys.family("claimed", context -> claimed),
                Toys.measure("costly", Field.Type.BOOLEAN, subject -> runs.incrementAndGet() > 0))
            .build();
    engine.instance(Recipe.of("claimed").where("costly").seed(0), 0);
    assertThat(runs).hasValue(0);
  }

  @Test
  void aRowShowsTheValueThatTheConditionSaw() {
    List<Fields> rows = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void written(Fields row) {
            rows.add(row);
          }
        };
    Recipe recipe = UNITS.where("die.roll>=95").where("die.roll<96").measure("die:sides=100");
    Toys.engine()
        .listener(listener)
        .build()
        .generate(recipe, Output.to(new ByteArrayOutputStream()));
    assertThat(rows.get(0).asMap())
        .containsEntry("die.roll", 95L)
        .containsEntry("die.absent", null);
  }

  @Test
  void theHeaderIsOneShellSafeLineWithAllThatDecides() {
    Recipe recipe =
        Recipe.of("units:note=it's\nhere").where(" die.roll >= 2.0 ").where("sat!=false").seed(0);
    assertThat(text(recipe.measure("coin").measure("die:sides=9"), 4))
        .startsWith(
            "c hardsat gen $'units:note=it\\x27s\\x0ahere' --where 'die.roll>=2' --where sat"
                + " --measure die:sides=9 --seed 0 --from 4\np cnf 6 5\n");
  }

  @Test
  void aConditionThatNoneMeetsEndsWithTheCount() {
    Hardsat impatient = Toys.engine().maxTries(25).build();
    assertThatThrownBy(() -> impatient.instance(UNITS.where("die.absent!=1"), 2))
        .isInstanceOf(HardsatException.class)
        .hasMessageContainingAll("instance 2", "25 tries", "Builder.maxTries()");
  }

  @Test
  void theCommentAllowsTheTriesThatAFamilyNeeded() {
    Generator picky =
        Toys.family(
            "picky",
            context -> {
              if (!LongStream.rangeClosed(1, 500_000 + context.index()).allMatch(context::mayTry)) {
                throw new HardsatException("out of tries");
              }
              return new Instance(Formula.of(1));
            });
    BiFunction<Long, Long, String> text =
        (tries, index) -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          Toys.engine(picky)
              .maxTries(tries)
              .build()
              .generate(Recipe.of("picky").seed(1), Output.to(out).from(index));
          return out.toString(UTF_8);
        };
    assertThat(text.apply(900_000L, 0L)).doesNotContain("--max-tries");
    assertThat(text.apply(900_000L, 3L))
        .contains("--from 3 --max-tries 500003\n")
        .isEqualTo(text.apply(500_003L, 3L));
    assertThatThrownBy(() -> text.apply(500_002L, 3L)).hasMessageContaining("out of tries");
  }

  @Test
  void aTimeoutFailsTheInstanceAndRejectsNoCandidate() {
    AtomicInteger runs = new AtomicInteger();
    Hardsat engine =
        Toys.engine(
                Toys.measure(
                    "bound",
                    Field.Type.INTEGER,
                    subject -> {
                      while (!subject.deadline().expired()) {
                        Thread.onSpinWait();
                      }
                      return runs.incrementAndGet();
                    }))
            .timeout(Duration.ofMillis(50))
            .build();
    assertThatThrownBy(() -> engine.instance(UNITS.where("bound>=1"), 0))
        .hasMessageContaining("Builder.timeout()");
    assertThat(runs.get()).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "die.rol>1, did you mean 'die.roll'",
    "sta, did you mean 'sat'",
    "die.roll, not true or false",
    "die.roll=true, is a number",
    "sat>1, use = or !=",
    "sat=1, true or false",
    "die.list=1, is a list",
    "die.roll=>1, FIELD OP VALUE",
    "die.roll>=, FIELD OP VALUE",
    "die.roll>1e999999999, is a number"
  })
  void aWrongConditionIsRefused(String condition, String message) {
    assertThatThrownBy(() -> hardsat.instance(UNITS.where(condition), 0))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRandomizedValueDependsOnTheFormulaAndTheSeedAlone() {
    Formula formula = Formula.of(2, new int[] {1, -2});
    String die = "die:sides=1e9";
    Object alone = hardsat.analysis(die).seed(3).of(formula).get("die.roll").orElseThrow();

    List<Input> batch = new ArrayList<>();
    for (String text : List.of("p cnf 2 1\n1 2 0\n", "nonsense", "p cnf 2 1\n1 -2 0\n")) {
      batch.add(Input.of("f", new ByteArrayInputStream(text.getBytes(UTF_8))));
    }
    List<Fields> rows = new ArrayList<>();
    Hardsat parallel = Toys.engine().jobs(3).build();
    assertThat(parallel.analysis("coin", die).seed(3).run(batch, rows::add)).isEqualTo(1);

    assertThat(rows.get(2).asMap()).containsEntry("die.roll", alone).containsEntry("seed", 3L);
    assertThat(rows.get(1).asMap()).containsEntry("die.roll", null).containsKey("error");
    assertThat(rows.get(0).get("die.roll").orElseThrow()).isNotEqualTo(alone);
    assertThat(hardsat.analysis(die).seed(4).of(formula).get("die.roll").orElseThrow())
        .isNotEqualTo(alone);
  }
}
