package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Recipe;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A condition can test what a step declares, and one that is ruled out fails at once. */
class ConditionsTest {
  private static final String SMALL = "gen uniform -n 12 -m 52 --seed 1 ";

  @Test
  void theMessageNamesTheClaim() {
    assertThat(Run.of("gen sr -n 10 --seed 1 --where sat").failed(1))
        .contains("instance 0: sr gives it sat=false by construction");
    assertThat(
            Run.of("gen backbone -n 9 -m 30 --size 2 --seed 1 --where backbone.size=3").failed(1))
        .contains("backbone.size=2 by construction");
  }

  @Test
  void otherConditionsAreStillTried() {
    Run.of("gen sr -n 10 --seed 1 --from 1 --where sat").succeeded();
    assertThat(Run.of("gen spence --groups 2 --seed 1 --max-tries 3 --where vars=1").failed(1))
        .contains("in 3 tries");
    Run.of(SMALL + "--where sat --then bms --then shuffle --where bms").succeeded();
    Run.of(SMALL + "--where sat=false --then mus --then drop:remove=1 --where sat").succeeded();
  }

  @Test
  void aTransformsOwnClaimsCanBeTested() {
    String harden = SMALL + "--then harden:measure=lookahead.branches,budget=50,target=";
    Run.of(harden + "0 --where harden.met --where harden.value>=0").succeeded();
    assertThat(Run.of(harden + "1e9 --quiet --max-tries 2 --where harden.met").failed(1))
        .contains("2 failed 'harden.met'");
  }

  @Test
  void aPluginsClaimsCanBeTested() {
    Claim drawn = Claim.of("dice.drawn", Field.Type.INTEGER, "the variables");
    Generator dice =
        new Generator() {
          @Override
          public String id() {
            return "dice";
          }

          @Override
          public String summary() {
            return "No clauses";
          }

          @Override
          public List<Claim> claims() {
            return List.of(drawn);
          }

          @Override
          public Instance generate(Arguments arguments, Context context) {
            int vars = context.random().nextInt(6);
            return new Instance(Formula.of(vars), Guarantees.none().claiming(drawn, vars));
          }
        };
    Hardsat engine = Hardsat.builder().registry(Everything.REGISTRY.with(dice)).build();
    assertThat(engine.instance(Recipe.of("dice").where("dice.drawn=4").seed(1), 0).formula().vars())
        .isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--where bms | uniform does not claim it; put it right after bms",
        "--then irredundant --where source.same-backbone | after bms or preserve-backbone",
        "--where harden.met | put it right after harden",
        "--where sat --then bms --then shuffle --where source.clauses>1 | shuffle does not claim it",
        "--where sat=false --then mus --where sat | sat=false by construction",
        "--where sat --then shuffle --then irredundant --where sat=false | sat=true by construction",
        "--then irredundant --where irredundant=false | irredundant=true by construction",
        "--where sat --where sat=false | sat=true by construction",
        "--where unsat | write sat=false",
        "--where UNSAT | write sat=false",
        "--where !sat | write sat=false",
        "--where clause>3 | did you mean 'clauses'?",
        "--where backbone.count>3 | backbone.size, backbone.literals",
        "--where flips-needed>3 | the nearest are"
      })
  void whatCanNeverHoldIsRefusedBeforeAnyWork(String steps, String cause) {
    assertThat(Run.of(SMALL + steps).failed(2)).contains(cause).hasSizeLessThan(200);
  }

  @Test
  void everyFamilyAndTransformDeclaresWhatItClaims() {
    Hardsat engine = Everything.engine().build();
    for (Spec spec : Everything.of(Generator.class)) {
      Instance made = engine.instance(Recipe.of(spec.toString()).seed(1), 0);
      assertDeclared(spec, Everything.REGISTRY.get(Generator.class, spec.id()).claims(), made);
    }
    for (Spec spec : Everything.of(Transform.class)) {
      Transform transform = Everything.REGISTRY.get(Transform.class, spec.id());
      String step =
          spec.toString()
              .replaceFirst("remove=\\d+", "remove=1")
              .replaceFirst("target=\\d+", "target=1");
      Recipe dense = Recipe.of("uniform:vars=20,clauses=88").seed(1);
      Map<String, Recipe> inputs =
          Map.of("bms", dense.where("sat"), "mus", dense.where("sat=false"));
      int applied = 0;
      for (Map.Entry<String, Recipe> input : inputs.entrySet()) {
        List<Claim> given =
            Everything.REGISTRY.get(Transform.class, input.getKey()).claims(List.of());
        for (Recipe recipe : List.of(input.getValue(), input.getValue().then(input.getKey()))) {
          try {
            assertDeclared(spec, transform.claims(given), engine.instance(recipe.then(step), 0));
            applied++;
          } catch (HardsatException doesNotApply) {
            assertThat(doesNotApply).isNotInstanceOf(UsageException.class);
          }
        }
      }
      assertThat(applied).as(step).isPositive();
    }
  }

  private static void assertDeclared(Spec spec, List<Claim> declared, Instance made) {
    Fields claims = made.guarantees().claims();
    assertThat(declared).as(spec.id()).extracting(Claim::name).containsAll(claims.asMap().keySet());
    for (Claim claim : declared) {
      if (claims.get(claim.name()).isPresent() && claim.value().isPresent()) {
        assertThat(claims.get(claim.name())).as(spec + " " + claim).isEqualTo(claim.value());
      }
    }
  }

  @Test
  void everyFamilyThatSaysSoClaimsTheSameOnAnySeed() {
    Hardsat engine = Everything.engine().build();
    List<Spec> families =
        Everything.of(Generator.class).stream()
            .filter(spec -> Everything.REGISTRY.get(Generator.class, spec.id()).hasFixedClaims())
            .toList();
    assertThat(families).isNotEmpty();
    for (Spec family : families) {
      Recipe recipe = Recipe.of(family.toString());
      assertThat(claims(engine, recipe.seed(1)))
          .as(family.id())
          .isEqualTo(claims(engine, recipe.seed(2)));
    }
  }

  private static Map<String, ?> claims(Hardsat engine, Recipe recipe) {
    Map<String, ?> claims =
        new LinkedHashMap<>(engine.instance(recipe, 0).guarantees().claims().asMap());
    claims.values().removeIf(List.class::isInstance);
    return claims;
  }
}
